import { renderToString } from 'katex';
import { expect, test } from 'vitest';
import { accelerationTex, inertiaTex } from '../../src/lessons/scheduleTex';
import { compileSchedule } from '../../src/problems/formula/schedule';
import { STRATEGIES } from '../../src/pso/strategies';
import { readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';

const valuesIn = (link) => valuesOf(readStrictLink(`${link}&iterations=600`).scenario[0].settings);

test.each([
  ...Object.keys(STRATEGIES).filter((name) => name !== 'list'),
  'linear&wStart=0.2&wEnd=0.7',
  'constraint&f=0.05',
  'constraint&f=0.5&floor=off',
  'exp2&wStart=-0.1&wEnd=0.3',
  'formula&wFormula=0.9*0.99^t&c1Formula=2.5-2t/T',
])('the typeset schedule of %s, read back, is the one that flies', (strategy) => {
  const values = valuesIn(`strategy=${strategy}`);
  const forms = inertiaTex(values);
  for (const tex of forms) renderToString(tex);
  const inSymbols = forms[0]
    .replaceAll('w_{\\mathrm{start}}', `(${values.wStart})`)
    .replaceAll('w_{\\mathrm{end}}', `(${values.wEnd})`)
    .replace('fT', `${values.f}T`);
  const typeset = [forms.at(-1), ...accelerationTex(values)];
  for (const t of [0, 17, 200, 599]) {
    const read = (tex) => compileSchedule(tex)(t, 600, 0.3);
    const { w, c1, c2 } = STRATEGIES[values.strategy].coefficients(values, { t, T: 600, chance: 0.3 });
    expect(typeset.map(read)).toEqual([w, c1, c2].map((value) => expect.closeTo(value, 3)));
    if (inSymbols !== '\\chi') expect(read(inSymbols)).toBeCloseTo(w, 4);
  }
});

test('a list of w is written out', () =>
  expect(inertiaTex(valuesIn('strategy=list&wList=0.9,0.5'))).toEqual(['0.9,\\ 0.5']));
