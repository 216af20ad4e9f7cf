import { useMemo, type ReactElement } from 'react';
import type { Step } from '../../../../lessons/lesson';
import { picturesOf } from '../../../../lessons/slides';
import { CATALOGUE } from '../../../../problems/catalogue';
import { parseFormula } from '../../../../problems/formula/parse';
import { toTex } from '../../../../problems/formula/tex';
import { findReadyFormula } from '../../../../problems/readyFormulas';
import { showNumber } from '../../../../scenario/format';
import { valuesOf, type SwarmSpec } from '../../../../scenario/scenario';
import { showProblem } from '../../../../scenario/titles';
import { useIteration } from '../../../../state/playback';
import { useSession, useWholeView } from '../../../../state/session';
import { Tex } from '../../../kit/Tex';
import { SLIDE_PICTURES } from './pictureTable';

/** Longer TeX than this would not fit on the line. */
const LONGEST_TEX = 110;

/** What is minimised or maximised, by name or typeset. */
function describeProblem(spec: SwarmSpec): { words: string; tex?: string } {
  const { fn, formula, dim, direction, subject } = valuesOf(spec.settings);
  const name = showProblem(spec);
  if (fn !== 'custom') {
    const measure = CATALOGUE[fn].picture?.measure.label;
    return {
      words: measure ? `${name}: minimise the ${measure}` : fn === 'none' ? name : `Minimise ${name}`,
    };
  }
  const aim = `${direction === 'max' ? 'Maximise' : 'Minimise'}${subject ? ', with constraints,' : ''}`;
  const ready = findReadyFormula(formula)?.label.replace(/ \(.*/, '');
  const tex = toTex(parseFormula(formula, dim));
  return ready || tex.length > LONGEST_TEX
    ? { words: `${aim} ${ready ? `${dim}-D ${ready}` : `a typed ${dim}-D function`}` }
    : { words: `${aim} `, tex: `f = ${tex}` };
}

/** What the picture is of, and how to read it. */
export function Context({ step }: { step: Step }): ReactElement {
  const scenario = useSession((session) => session.scenario);
  const view = useWholeView();
  const t = useIteration();
  const pictures = useMemo(() => picturesOf(step, view), [step, view]);
  const [problem, ...others] = useMemo(() => scenario.map(describeProblem), [scenario]);
  const swarms = scenario.map(({ settings }) => valuesOf(settings));
  const { fn, dim } = swarms[0];
  const flying = view.screen === 'fly';
  const timed = flying && pictures.some((name) => !SLIDE_PICTURES[name].still);
  const named =
    (timed || (!flying && !view.paper && view.functions === 'one')) &&
    others.every(({ words, tex }) => words === problem.words && tex === problem.tex);
  const camera = flying && pictures.includes('panes') && fn !== 'masts' ? view.camera : undefined;
  const walled = swarms.every(({ boundary }) => !['free', 'unscored'].includes(boundary));
  const parts = [
    timed && `iteration ${showNumber(t, 6)}`,
    camera && camera !== 'parallel' && camera !== 'true' && dim > 2 && 'two axes shown',
    camera === 'true' && 'true scale',
    camera === 'lens' && dim > 1 && !walled && 'compressed outside the box',
  ].filter(Boolean);
  return (
    <>
      {named && problem.words}
      {named && problem.tex && <Tex>{problem.tex}</Tex>}
      {(named ? ['', ...parts] : parts).join(' · ')}
    </>
  );
}
