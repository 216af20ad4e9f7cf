// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { chooseLogFunction } from '../../src/state/checking';
import { LogFunction } from '../../src/ui/screens/homework/check/LogFunction';

vi.mock('../../src/state/checking');
afterEach(() => {
  cleanup();
  vi.clearAllMocks();
});

function enter(value) {
  render(<LogFunction settings={{ fn: 'custom', formula: 'x' }} />);
  fireEvent.blur(screen.getByLabelText('Formula'), { target: { value } });
}

test.each([
  ['maximise x*y', 'max'],
  ['min f(x) = x^2', 'min'],
  ['maximise x*y subject to x + y <= 2', 'max'],
  ['x*y', undefined],
])('a log’s function typed as “%s” has the direction %s', (text, direction) => {
  enter(text);
  const [[chosen]] = chooseLogFunction.mock.calls;
  expect([chosen.fn, chosen.direction]).toEqual(['custom', direction]);
});

test('a formula that cannot be read is refused with its cause', () => {
  enter('sin(x');
  expect(screen.getByRole('alert').textContent).toMatch(/\(/);
  expect(chooseLogFunction).not.toHaveBeenCalled();
});
