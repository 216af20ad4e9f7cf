// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { edit } from '../../src/state/editing';
import { openLink } from '../../src/state/links';
import { redo, undo, useSession } from '../../src/state/session';

const phi = () => useSession.getState().scenario[0].settings.phi;

function after(...actions) {
  openLink('phi=4.1&t=0');
  for (const value of [4.2, 4.3, 4.4]) edit({ phi: value });
  return actions.map((action) => (action(), phi()));
}

test('Redo retraces every step that Undo took, in order, and stops at the newest', () =>
  expect(after(undo, undo, undo, redo, redo, redo, redo, undo)).toEqual([
    4.3, 4.2, 4.1, 4.2, 4.3, 4.4, 4.4, 4.3,
  ]));

test('a new change ends what could be redone', () =>
  expect(after(undo, undo, () => edit({ phi: 5 }), redo, undo)).toEqual([4.3, 4.2, 5, 5, 4.2]));
