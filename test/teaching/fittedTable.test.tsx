// @vitest-environment happy-dom
import { act, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { FittedTable } from '../../src/ui/screens/homework/byHand/FittedTable';
import { blocksOf, EXAMPLE } from './example';

vi.mock('../../src/ui/kit/useSize', () => ({
  useSize: () => [() => {}, { width: 490, height: 400, em: 13 }],
}));

test('a wide table is fitted and scrolled again once the font has arrived', () => {
  Object.defineProperty(document, 'fonts', { value: new EventTarget() });
  vi.spyOn(HTMLElement.prototype, 'clientWidth', 'get').mockReturnValue(490);
  const width = vi.spyOn(Element.prototype, 'scrollWidth', 'get').mockReturnValue(600);
  render(<FittedTable blocks={blocksOf(EXAMPLE)} draw={({ value }) => value} />);
  const zoom = () => Number(screen.getByRole('table').style.zoom);
  expect(zoom()).toBeCloseTo(0.8);
  width.mockReturnValue(500);
  const scroll = vi.spyOn(screen.getByRole('group'), 'scrollBy');
  act(() => document.fonts.dispatchEvent(new Event('loadingdone')));
  expect(scroll).toHaveBeenCalledOnce();
  expect(zoom()).toBeCloseTo(0.96);
});
