// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Eye } from 'lucide-react';
import { useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { Dialog } from '../../src/ui/kit/Dialog';
import { Popover } from '../../src/ui/kit/Popover';

afterEach(cleanup);

const button = (name) => screen.getByRole('button', { name });

async function openMenu() {
  render(
    <Popover label="View" icon={Eye}>
      <div className="closes">
        <button>One</button>
        <button>Two</button>
      </div>
    </Popover>,
  );
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
}

test('arrows walk a menu, and are no shortcut there', async () => {
  await openMenu();
  const shortcut = vi.fn();
  addEventListener('keydown', shortcut);
  await userEvent.keyboard('{ArrowDown}{ArrowDown}');
  expect(button('Two')).toHaveFocus();
  await userEvent.keyboard('{ArrowDown}{ArrowUp}');
  expect(button('Two')).toHaveFocus();
  expect(shortcut).not.toHaveBeenCalled();
});

test.each(['{Escape}', '{ArrowDown}{Enter}', '{ArrowUp}{Tab}'])(
  'a menu closed by %s hands focus back to its button',
  async (keys) => {
    await openMenu();
    await userEvent.keyboard(keys);
    expect(screen.queryByRole('dialog')).toBeNull();
    expect(button('View')).toHaveFocus();
  },
);

test('a dialog that closes itself hands focus back', async () => {
  function Page() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button onClick={() => setOpen(true)}>Open</button>
        {open && (
          <Dialog title="Add" onClose={() => setOpen(false)}>
            <button onClick={() => setOpen(false)}>Done</button>
          </Dialog>
        )}
      </>
    );
  }
  render(<Page />);
  await userEvent.click(button('Open'));
  await userEvent.click(button('Done'));
  expect(button('Open')).toHaveFocus();
});
