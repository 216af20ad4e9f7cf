import 'katex/dist/katex.min.css';
// First, so that the style sheets beside the components build on these.
import './kit/fonts.css';
import './kit/index.css';
import { createRoot } from 'react-dom/client';
import { startAddressBar } from '../state/address';
import { startFlights } from '../state/flights';
import { useLandscapes } from '../state/landscapes';
import { openLessonFile } from '../state/lesson';
import { startRestarts } from '../state/restarts';
import { useTheme } from '../state/theme';
import { startClock } from '../state/transport';
import { createBrowserBridge } from '../workers/browserBridge';
import { applyPalette } from './kit/palette';
import { openingLink } from './shell/share/appFile';
import { App } from './shell/App';
import { followFullScreen } from './shell/present';
import { onShortcut, releaseClickedButton } from './shell/shortcuts';

applyPalette(useTheme.getState().theme);
useTheme.subscribe(({ theme }) => applyPalette(theme));

startAddressBar(openingLink());
startFlights(createBrowserBridge());
startRestarts();
startClock();
followFullScreen();

addEventListener('keydown', onShortcut);
addEventListener('click', releaseClickedButton);
addEventListener(
  'dragover',
  (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
);
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void openLessonFile(file);
});
// A paused canvas does not repaint by itself when its font arrives.
document.fonts.addEventListener('loadingdone', () =>
  useLandscapes.setState(({ arrivals }) => ({ arrivals: arrivals + 1 })),
);

createRoot(document.getElementById('root')!).render(<App />);
