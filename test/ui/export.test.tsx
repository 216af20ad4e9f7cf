// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { useFlights } from '../../src/state/flights';
import { download } from '../../src/ui/kit/download';
import { Export } from '../../src/ui/shell/export/Export';
import { flightOf } from '../helpers';

vi.mock('../../src/ui/kit/download');
// A video that renders until it is cancelled.
vi.mock('../../src/ui/shell/export/movie', async (original) => ({
  ...(await original<object>()),
  renderPicture: async () => 'picture',
  renderMovie(_flights, _request, onProgress, signal) {
    onProgress(0);
    return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  },
}));

const click = (name) => user.click(screen.getByRole('button', { name }));

test('a video can still be cancelled after other files were saved meanwhile', async () => {
  useFlights.setState({ flights: [flightOf({ settings: { iterations: 5 }, changes: [] })] });
  render(<Export />);
  await click('GIF');
  for (const name of ['PNG of the panes', 'CSV of the flight', 'CSV of every particle']) await click(name);
  await click('Cancel');
  expect(screen.getByRole('button', { name: 'GIF' })).toBeVisible();
  expect(screen.queryByRole('alert')).toBeNull();
  expect(vi.mocked(download).mock.calls.map(([, type]) => type)).toEqual([
    'image/png',
    'text/csv',
    'text/csv',
  ]);
});
