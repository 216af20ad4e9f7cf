import 'katex/dist/katex.min.css';
// First, so that the style sheets beside the components build on these.
import './kit/fonts.css';
import './kit/index.css';
import { createRoot } from 'react-dom/client';
import { isCheckPage, openLog } from '../state/checking';
import { announceLandscape } from '../state/landscapes';
import { openLessonFile } from '../state/lesson';
import { useSession } from '../state/session';
import { start } from '../state/start';
import { useTheme } from '../state/theme';
import { applyPalette } from './kit/palette';
import { App } from './shell/App';
import { followFullScreen } from './shell/present';
import { openingLink } from './shell/share/appFile';
import { listenForShortcuts } from './shell/shortcuts';

start(openingLink());
applyPalette(useTheme.getState().theme);
useTheme.subscribe(({ theme }) => applyPalette(theme));

followFullScreen();

listenForShortcuts();
addEventListener(
  'dragover',
  (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
);
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void (isCheckPage(useSession.getState()) ? openLog(file, file.name) : openLessonFile(file));
});
// A paused canvas does not repaint by itself when its font arrives.
document.fonts.addEventListener('loadingdone', () => announceLandscape());

createRoot(document.getElementById('root')!).render(<App />);
