import { setPresenting } from '../../state/appView';
import { setBlank, useShowing } from '../../state/lesson';
import { useSession } from '../../state/session';

/** Where full screen is refused, as in some frames and phones, the large type still applies. */
export function startPresenting(): void {
  setPresenting(true);
  if (!document.fullscreenElement) document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  setPresenting(false);
  setBlank(null);
  if (document.fullscreenElement) void document.exitFullscreen();
}

export const togglePresenting = (): void =>
  useSession.getState().app.present === 'off' ? startPresenting() : stopPresenting();

/** Leaving full screen stops presenting, and a blanked screen is covered until a key or a click. */
export function followFullScreen(): void {
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || stopPresenting());
  const cover = document.createElement('div');
  cover.onclick = () => setBlank(null);
  useShowing.subscribe(({ blank }) => {
    if (!blank) return cover.remove();
    cover.style.cssText = `position:fixed;inset:0;z-index:1000;cursor:none;background:${blank}`;
    document.body.append(cover);
  });
}
