import { create } from 'zustand';
import { turnPage } from '../../../../state/clicker';
import { notify } from '../../../../state/notices';

export const useNotesWindow = create<{ popup?: Window }>(() => ({}));

const TURNS: Record<string, 1 | -1 | undefined> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

function onKey(event: KeyboardEvent): void {
  const direction = TURNS[event.key];
  if (!direction) return;
  event.preventDefault();
  turnPage(direction);
}

/** A blank window that this page draws in. It needs no address or channel, so it works from a file too. */
export function openNotes(): void {
  const open = useNotesWindow.getState().popup;
  if (open && !open.closed) return open.focus();
  const popup = window.open('', '', 'popup,width=760,height=640');
  if (!popup)
    return notify(
      'The browser blocked the window for the notes.',
      'Allow pop-ups for this page, and try again.',
    );
  const { document: page } = popup;
  page.title = 'Notes · PSO Orrery';
  page.documentElement.lang = document.documentElement.lang;
  page.head.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)));
  popup.addEventListener('keydown', onKey);
  popup.addEventListener('pagehide', () => useNotesWindow.setState({ popup: undefined }));
  addEventListener('pagehide', () => popup.close(), { once: true });
  useNotesWindow.setState({ popup });
}
