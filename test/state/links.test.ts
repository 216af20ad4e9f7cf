// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { STRATEGIES } from '../../src/pso/strategies';
import { edit } from '../../src/state/editing';
import { currentLink, openLink } from '../../src/state/links';
import { usePlayback } from '../../src/state/playback';
import { startRestarts } from '../../src/state/restarts';
import { redo, undo, useSession } from '../../src/state/session';

vi.mock('../../src/scenario/presets', async (original) => ({
  ...(await original()),
  OPENING: 'fn=ackley&speed=12&camera=true',
}));

const session = () => useSession.getState();

test('the unused keys of a link are named until they are used', () => {
  openLink('w=0.4&c1=0.5&c2=0.3');
  expect(session().unused).toEqual(['w', 'c1', 'c2']);
  edit({ strategy: 'linear' });
  expect(session().unused).toEqual(['w']);
  edit({ strategy: 'constant' });
  edit({ strategy: 'constriction' });
  expect(session().unused).toEqual([]);
});

test.each(Object.keys(STRATEGIES))(
  'the app’s own link has no unused keys after a change to %s',
  (strategy) => {
    openLink('strategy=constant&w=0.4&c1=0.5&phi=4.2&f=0.1&wStart=1');
    edit({ strategy });
    openLink(currentLink());
    expect(session()).toMatchObject({ unused: [], notices: [] });
  },
);

test('a link without a scenario opens the opening screen, under its own view keys', () => {
  openLink('');
  expect(session().fly).toMatchObject({ speed: 12, camera: 'true' });
  openLink('speed=6');
  expect(session().fly).toMatchObject({ speed: 6, camera: 'true' });
  expect(session().scenario[0].settings.fn).toBe('ackley');
});

test('Undo leads back from an opened link to the work, with its view and playhead', () => {
  openLink('fn=sphere&t=40&particle=3');
  edit({ phi: 4.3 });
  const work = currentLink();
  openLink('fn=griewank&t=7');
  undo();
  expect(currentLink()).toBe(work);
  redo();
  expect(currentLink()).toBe('v=1&fn=griewank&t=7');
});

test('a link to another function keeps its playhead and its stage', () => {
  const stop = startRestarts();
  openLink('fn=ackley&t=5&particle=1&stage=2');
  expect([usePlayback.getState().t, session().fly.stage]).toEqual([5, 2]);
  stop();
});
