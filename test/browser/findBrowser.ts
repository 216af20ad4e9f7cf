import { chromium } from '@playwright/test';
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const { env, platform, arch } = process;
const onPath = (names) =>
  names.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
const onWindows = (path) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, path));
const onMac = (app, binary = app) => `/Applications/${app}.app/Contents/MacOS/${binary}`;

function find(setting, places) {
  if (env[setting] && !existsSync(env[setting]))
    throw new Error(`${setting} is set to ${env[setting]}, which does not exist.`);
  return env[setting] || places.find(existsSync);
}

export const findFirefox = () =>
  find('FIREFOX_PATH', [
    ...onPath(['firefox-esr', 'firefox']),
    onMac('Firefox', 'firefox'),
    ...onWindows('Mozilla Firefox/firefox.exe'),
  ]);

export const findProgram = (name) => onPath([name]).find(existsSync);

/** WebKitGTK's browser, if its driver and a virtual screen are there too. */
export const findWebKit = () =>
  ['WebKitWebDriver', 'xvfb-run'].every(findProgram)
    ? find(
        'WEBKIT_PATH',
        ['lib/x86_64-linux-gnu', 'lib/aarch64-linux-gnu', 'libexec'].map(
          (folder) => `/usr/${folder}/webkit2gtk-4.1/MiniBrowser`,
        ),
      )
    : undefined;

const findChromium = (preferred) =>
  find('CHROME_PATH', [
    ...onPath(preferred),
    ...onPath(['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'microsoft-edge']),
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => onMac(app)),
    ...onWindows('Google/Chrome/Application/chrome.exe'),
    ...onWindows('Microsoft/Edge/Application/msedge.exe'),
    chromium.executablePath(),
  ]);

/** On Linux, a package that carries Chromium with the libraries and fonts that a bare system lacks. */
function fetchChromium() {
  if (platform !== 'linux' || arch !== 'x64') {
    execSync('npx playwright install --no-shell chromium', { stdio: 'inherit' });
    return { executablePath: chromium.executablePath() };
  }
  const folder = resolve('node_modules/.cache/chromium');
  const [executablePath, fonts] = [join(folder, 'chromium'), join(folder, 'own-fonts.conf')];
  if (!existsSync(executablePath)) {
    console.log('No browser was found, so one is being fetched (68 MB).');
    mkdirSync(folder, { recursive: true });
    execFileSync(
      'npm',
      [
        'install',
        '--prefix',
        folder,
        '--no-audit',
        '--no-fund',
        '--ignore-scripts',
        '@sparticuz/chromium@147.0.0',
      ],
      { stdio: 'inherit' },
    );
    const unpacked = (name) =>
      brotliDecompressSync(readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin', `${name}.br`)));
    for (const name of ['al2023', 'swiftshader', 'fonts'])
      execFileSync('tar', ['-x', '-C', folder], { input: unpacked(`${name}.tar`) });
    writeFileSync(
      fonts,
      '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
    );
    writeFileSync(executablePath, unpacked('chromium'), { mode: 0o755 });
  }
  return { executablePath, env: { ...env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_FILE: fonts } };
}

/**
 * Every test has a window of its own, for which Chromium would also draw its address bar's popups and start a spare
 * process. The flag replaces Playwright's, so the second line repeats those of its features that matter here.
 */
const UNWANTED = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess',
  'PaintHolding,HttpsUpgrades,ThirdPartyStoragePartitioning,DestroyProfileOnBrowserClose,MediaRouter,OptimizationHints',
];

/** The headless shell opens a window sooner. What is timed or photographed needs the `whole` browser, as people have it. */
export function chromiumOptions({ whole = false } = {}) {
  const executablePath = findChromium(whole ? [] : ['chromium-headless-shell']);
  return {
    ...(executablePath ? { executablePath } : fetchChromium()),
    args: ['--disable-quic', '--font-render-hinting=none', `--disable-features=${UNWANTED}`],
  };
}
