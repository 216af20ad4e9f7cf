// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { startAddressBar } from '../../src/state/address';
import { edit } from '../../src/state/editing';
import { useSession } from '../../src/state/session';

test('a minute of dragging is one undo step, one history entry, and under Safari’s 100 calls in 30 seconds', () => {
  vi.useFakeTimers();
  const [replace, push] = ['replaceState', 'pushState'].map((name) =>
    vi.spyOn(history, name).mockImplementation(() => {}),
  );
  startAddressBar('fn=sphere');
  for (let frame = 1; frame <= 3600; frame++) {
    edit({ phi: frame / 1000 }, { gesture: 'phi' });
    vi.advanceTimersByTime(1000 / 60);
  }
  vi.runAllTimers();
  expect(replace.mock.calls.length).toBeLessThan(200);
  expect(replace.mock.lastCall[2]).toMatch(/#v=1&fn=sphere&phi=3.6$/);
  expect(push).toHaveBeenCalledOnce();
  expect(useSession.getState().past).toHaveLength(1);
});
