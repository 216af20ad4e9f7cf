import { setView, useSession } from '../../state/session';

/** Where full screen is refused, as in some frames and phones, the large type still applies. */
export function togglePresenting(): void {
  const starting = useSession.getState().view.present === 'off';
  setView({ present: starting ? 'on' : 'off' });
  if (starting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

export function followFullScreen(): void {
  document.addEventListener(
    'fullscreenchange',
    () => document.fullscreenElement || setView({ present: 'off' }),
  );
}
