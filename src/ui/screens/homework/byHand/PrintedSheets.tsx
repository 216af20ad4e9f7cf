import { range } from 'd3-array';
import { useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import type { SwarmSpec } from '../../../../scenario/scenario';
import { VIEW_KEYS } from '../../../../scenario/view';
import { setSheetOption } from '../../../../state/homeworkView';
import { useSession } from '../../../../state/session';
import { problemOf, rulesOf } from '../../../../teaching/question';
import { firstBlocks, footnotesOf, showCell } from '../../../../teaching/sheet';
import { sheetAsLatex, sheetAsMarkdown } from '../../../../teaching/sheetText';
import { Select } from '../../../kit/choices';
import { CopyButton } from '../../../kit/CopyButton';
import { Printout } from '../../../kit/Printout';
import { SheetTable } from '../../../views/code/SheetTable';
import styles from './PrintedSheets.module.css';

const PAGES = { both: 'Both sheets', questions: 'Question sheet', answers: 'Answer sheet' };

function Count({ name, label }: { name: 'rounds' | 'decimals'; label: string }): ReactElement {
  const value = useSession(({ homework }) => homework[name]);
  const { min, max } = VIEW_KEYS[name].codec.range!;
  const counts = range(min, max + 1).map((count) => [count, String(count)]);
  return (
    <label>
      {label}{' '}
      <Select
        label={label}
        options={Object.fromEntries(counts)}
        value={String(value)}
        onChange={(count) => setSheetOption(name, Number(count))}
      />
    </label>
  );
}

/** In CSS pixels: what fits between the margins of both A4 and Letter. */
const PAGE_HEIGHT = 900;
const LEAST_ZOOM = 0.55;

/** Shrinks a sheet to one page, unless that would make it too small to read. */
function fitOnPage(sheet: HTMLElement): void {
  sheet.style.zoom = '';
  const zoom = Math.min(1, PAGE_HEIGHT / sheet.offsetHeight, sheet.offsetWidth / sheet.scrollWidth);
  if (zoom >= LEAST_ZOOM) sheet.style.zoom = String(zoom);
}

interface Props {
  spec: SwarmSpec;
  /** The sheet that it opens on. */
  first: keyof typeof PAGES;
  onClose(): void;
}

/** The question sheet and the answer sheet, each on a page of its own. */
export function PrintedSheets({ spec, first, onClose }: Props): ReactElement {
  const rounds = useSession(({ homework }) => homework.rounds);
  const decimals = useSession(({ homework }) => homework.decimals);
  const [pages, setPages] = useState(first);
  // After each render, once the dialog is open and the sheets have a size.
  useLayoutEffect(() => document.querySelectorAll<HTMLElement>(`.${styles.sheet}`).forEach(fitOnPage));
  const blocks = useMemo(() => firstBlocks(spec, rounds), [spec, rounds]);
  const { plan } = blocks[0].swarm;
  const [aim, numbers] = problemOf(spec);
  const tools = (
    <>
      <Select label="Sheets" options={PAGES} value={pages} onChange={setPages} />
      <Count name="rounds" label="Iterations" />
      <Count name="decimals" label="Decimals" />
    </>
  );

  function sheet(name: 'questions' | 'answers'): ReactElement {
    const blank = name === 'questions';
    const rules = blank ? rulesOf(plan, blocks.length - 1) : [];
    const statement = [`${aim} ${numbers}`, ...rules];
    const copy = (format: string, write: typeof sheetAsLatex): ReactElement => (
      <label className="off-paper">
        <CopyButton
          label={`Copy the ${name} as ${format}`}
          text={write(blocks, { decimals, blank, statement })}
        />
        {format}
      </label>
    );
    return (
      <section className={styles.sheet} aria-label={PAGES[name]}>
        <header>
          <h2>PSO by hand{blank ? '' : ': answers'}</h2>
          {copy('LaTeX', sheetAsLatex)}
          {copy('Markdown', sheetAsMarkdown)}
          <span className="muted last">
            {spec.settings.seed && `Problem ${plan.seed}`}{' '}
            {blank && <span className={styles.name}>Name</span>}
          </span>
        </header>
        <p>
          <b>{aim}</b> {numbers}
        </p>
        {rules.map((rule) => (
          <p key={rule}>{rule}</p>
        ))}
        <SheetTable
          blocks={blocks}
          particles={range(plan.population)}
          draw={(cell) =>
            blank && !cell.given ? <span className={styles.blank} /> : showCell(cell, decimals)
          }
        />
        {!blank && <p className="muted">{footnotesOf(blocks).join(';\u2003')}</p>}
      </section>
    );
  }
  return (
    <Printout name="worksheet" tools={tools} onClose={onClose}>
      {pages !== 'answers' && sheet('questions')}
      {pages !== 'questions' && sheet('answers')}
    </Printout>
  );
}
