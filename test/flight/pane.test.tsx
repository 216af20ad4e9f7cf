// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import { cleanup, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { readStrictLink } from '../../src/scenario/readLink';
import { PALETTES } from '../../src/ui/kit/palette';
import { remarkOn } from '../../src/ui/views/pane/captions';
import { Pane } from '../../src/ui/views/pane/Pane';
import { modelOf } from '../../src/ui/views/pane/paneInput';
import { flightOf } from '../helpers';

afterEach(cleanup);

/** The pane of a link's first swarm, at the end of its flight. */
function paneOf(link, more = {}) {
  const { scenario, view } = readStrictLink(link);
  const flights = scenario.map((spec) => flightOf(spec));
  const { t } = flights[0].latest;
  const playhead = { now: () => t, subscribe: () => () => {}, scrub() {} };
  const props = { flights, view, playhead, swarm: 0, title: 'A title', palette: PALETTES.light, ...more };
  const { container } = render(<Pane {...props} />);
  container.querySelector('[hidden]').remove();
  return { words: container.textContent, remark: remarkOn(modelOf({ ...props, t })) };
}

test('the time outside stands beside the reach, unless the link chooses its readouts or has walls', () => {
  const link = 'fn=rastrigin&dim=30&vmax=100000&iterations=60';
  expect(paneOf(link).words).toContain('reach 13.0 × Xmax85% spent outside');
  expect(paneOf(`${link}&readouts=reach`).words).toBe('A A titlereach 13.0 × Xmax');
  expect(paneOf(`${link}&readouts=timeOutside`).words).toBe('A A title85% spent outside');
  expect(paneOf(`${link}&boundary=absorb`).words).not.toContain('outside');
});

test('a word is explained, the best point is listed, and the pane can be closed', async () => {
  const onClose = vi.fn();
  paneOf('dim=30&iterations=9', { onClose });
  await userEvent.hover(screen.getByText('Xmax'));
  expect(screen.getByRole('tooltip')).toHaveTextContent('half the width of the box');
  await userEvent.click(screen.getByRole('button', { name: /^at \(/ }));
  expect(screen.getByRole('list', { name: 'The best point' }).children).toHaveLength(30);
  await userEvent.click(screen.getByRole('button', { name: 'Close swarm A' }));
  expect(onClose).toHaveBeenCalledOnce();
});

test('it names a swarm that has converged too soon', () =>
  expect(paneOf('fn=rastrigin&vmax=100000&population=4&seed=10359').words).toMatch(
    /at \(.*0\.99.*converged to a local minimum/,
  ));

test('on a slide a lone swarm has no title and no buttons', () => {
  expect(paneOf('dim=30&iterations=9', { onSlide: true }).words).not.toContain('A title');
  expect(screen.queryAllByRole('button')).toEqual([]);
});

test('it can keep the bests to itself, and gives no verdict without a function', () => {
  expect(paneOf('iterations=9', { hideBests: true }).words).not.toMatch(/best|at \(/);
  expect(paneOf('iterations=1').words).toContain('exploring');
  expect(paneOf('iterations=1', { noFunction: true }).words).not.toContain('exploring');
  expect(paneOf('fn=none&positions=1:2,3:4&gbest=2:-1&iterations=1')).toEqual({
    words: expect.stringMatching(/global bestat \(2\.0+, −1\.0+\)$/),
    remark: undefined,
  });
});

test('under constraints it gives f itself and each miss, and says when nothing satisfies them', () => {
  const problem = 'formula=x*y&direction=max&box=0:10&iterations=2000';
  // With the penalty 1000, the optimum is at x = 2y = 4.0005, where x + 2y is 8.001.
  expect(paneOf(`${problem}&subject=x%2B2y=8;x>=1`).words).toMatch(
    /best 8\.001.*Best includes the penalty: f itself 8\.002 · x ?\+ ?2y = 8 missed by 0\.001 · 1 other met/,
  );
  expect(paneOf('formula=x*y&box=0:10&iterations=5&subject=x>=6;x<=4').remark).toMatch(/^No point was found/);
});
