// `npm run bench` measures everything; `npm run bench -- kernel screen` measures the named parts.
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { chromiumOptions } from '../browser/findBrowser';
import { measureCheck } from './check';
import { measureFormulas } from './formulas';
import { measureMemory, measureScreen } from './screen';

const report = (what, result, target, met) =>
  console.log(`| ${what} | ${result} | ${target} | ${met ? 'met' : '**missed**'} |`);

/** The same bundle runs in both engines. */
const [{ text: bundle }] = buildSync({
  entryPoints: ['test/bench/kernel.ts'],
  bundle: true,
  write: false,
  globalName: 'bench',
}).outputFiles;
const inNode = (call) =>
  JSON.parse(
    execFileSync(process.execPath, { input: `${bundle}; console.log(JSON.stringify(bench.${call}))` }),
  );

async function inChromium(browser, call) {
  const page = await browser.newPage();
  return page
    .evaluate(`(() => { ${bundle}; return bench.${call}; })()`)
    .finally(() => page.context().close());
}

function secondsFor(...words) {
  const began = performance.now();
  execFileSync(process.execPath, ['dist/cli.js', 'paper', ...words], { stdio: 'ignore' });
  return (performance.now() - began) / 1000;
}

const PARTS = {
  async kernel(browser) {
    for (const [engine, results] of [
      ['Node', inNode('againstPeer()')],
      ['Chromium', await inChromium(browser, 'againstPeer()')],
    ]) {
      for (const { fn, ours, peer } of results)
        report(
          `Kernel against \`pso\`, ${fn}, ${engine}`,
          `${(peer / ours).toFixed(1)}× (${ours.toFixed(1)} against ${peer.toFixed(0)} ns)`,
          '2.5×',
          peer / ours >= 2.5,
        );
      const mean =
        results.reduce((product, { ours, peer }) => (product * peer) / ours, 1) ** (1 / results.length);
      report(`Their geometric mean, ${engine}`, `${mean.toFixed(1)}×`, '4×', mean >= 4);
    }
  },
  formula() {
    const times = inNode('typedAgainstBuiltIn()');
    report('A typed 30-D Rastrigin, against the built-in one', `${times.toFixed(2)}×`, '2×', times <= 2);
    measureFormulas(report);
  },
  rivals() {
    for (const method of ['random', 'gradient', 'de', 'ga']) {
      const times = ['sphere', 'rastrigin'].map((fn) => inNode(`rivalAgainstPso('${method}', '${fn}')`));
      const shown = times.map((each) => `${each.toFixed(2)}×`).join(', ');
      report(
        `An evaluation of ${method} against PSO’s: Sphere, Rastrigin`,
        shown,
        '2×',
        Math.max(...times) <= 2,
      );
    }
  },
  scaling() {
    for (const { topology, factors } of inNode('scaling()'))
      report(
        `Ten times the population, dimensions, iterations: ${topology}`,
        factors.map((factor) => `${factor.toFixed(1)}×`).join(', '),
        '10× (11 with noise)',
        Math.max(...factors) <= 11,
      );
  },
  papers() {
    const [one, two] = ['1', '2'].map((workers) => secondsFor('eberhart-shi-2000', '--workers', workers));
    report('Eberhart & Shi in full, two workers', `${two.toFixed(1)} s`, 'under 6 s', two < 6);
    report('The same, against one worker', `${(one / two).toFixed(2)}×`, '1.7×', one / two >= 1.7);
    for (const name of ['yan-guo-wu', 'zhang-2005']) {
      const seconds = secondsFor(name, '--quick', '--workers', '2');
      report(`Quick pass of ${name}, two workers`, `${seconds.toFixed(1)} s`, 'about 10 s', seconds < 13);
    }
  },
  check: () => measureCheck(report),
  screen: (browser) => measureScreen(browser, report),
  memory: (browser) => measureMemory(browser, report),
};

const browser = await chromium.launch(chromiumOptions({ whole: true }));
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}, Chromium ${browser.version()}\n`,
);
console.log('| What | Measured | Target | |\n| --- | --- | --- | --- |');
const wanted = process.argv.slice(2);
for (const [name, measure] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await measure(browser);
await browser.close();
