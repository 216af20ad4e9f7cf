import { setPresenting } from '../../state/appView';
import { useSession } from '../../state/session';

/** Where full screen is refused, as in some frames and phones, the large type still applies. */
export function togglePresenting(): void {
  const starting = useSession.getState().app.present === 'off';
  setPresenting(starting);
  if (starting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

export function followFullScreen(): void {
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || setPresenting(false));
}
