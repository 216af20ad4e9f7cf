import { create } from 'zustand';
import { notify } from '../../../../state/notices';

export const useNotesWindow = create<{ popup?: Window }>(() => ({}));

/** Throws in a sandboxed frame, where the new window has another origin. */
function setUpWindow(popup: Window): void {
  const { document: page } = popup;
  page.title = 'Notes · PSO Orrery';
  page.documentElement.lang = document.documentElement.lang;
  page.head.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)));
  popup.addEventListener('pagehide', () => useNotesWindow.setState({ popup: undefined }));
  addEventListener('pagehide', () => popup.close(), { once: true });
}

/** A blank window that this page draws in. It needs no address or channel, so it works from a file too. */
export function openNotes(): void {
  let popup = useNotesWindow.getState().popup;
  if (popup && !popup.closed) return popup.focus();
  try {
    popup = window.open('', '', 'popup,width=760,height=640') ?? undefined;
    if (popup) setUpWindow(popup);
  } catch {
    popup?.close();
    popup = undefined;
  }
  useNotesWindow.setState({ popup });
  if (popup) return;
  if (self === top)
    notify('The browser blocked the window for the notes.', 'Allow pop-ups for this page, and try again.');
  else
    notify(
      'The page that embeds this app, or the browser, does not allow a window for the notes.',
      'Open the link from Share in a tab of its own, and allow pop-ups there.',
    );
}
