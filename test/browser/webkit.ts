import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function until(check, awaited) {
  for (const end = Date.now() + 60_000; !(await check()); await sleep(100))
    if (Date.now() > end) throw new Error(`WebKit: gave up waiting for ${awaited}`);
}

/** WebKitGTK on a virtual screen. Playwright drives only its own build of WebKit, so this speaks WebDriver. */
export async function launchWebKit(binary, env = {}) {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1920x1200x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    { detached: true, stdio: 'ignore', env: { ...process.env, ...env } },
  );
  const stop = () => process.kill(-driver.pid);
  let base = `http://127.0.0.1:${port}`;
  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }
  try {
    await until(() => send('/status').catch(() => false), 'its driver');
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    base += `/session/${(await send('/session', { capabilities: { alwaysMatch } })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const evaluate = (expression) => send('/execute/sync', { script: `return ${expression}`, args: [] });
  return {
    send,
    evaluate,
    waitFor: (expression) => until(() => evaluate(`Boolean(${expression})`), expression),
    async goto(url) {
      await send('/url', { url: 'about:blank' });
      await send('/url', { url });
    },
    /** A real click on the button with this text or label. */
    async click(name) {
      const value = `//button[normalize-space()="${name}" or @aria-label="${name}"]`;
      await send(`/element/${(await send('/element', { using: 'xpath', value }))[ELEMENT]}/click`, {});
    },
    /** Sets the size of the page, not counting the window's toolbar. */
    async resize(width, height) {
      const [across, down] = await evaluate('[outerWidth - innerWidth, outerHeight - innerHeight]');
      await send('/window/rect', { width: width + across, height: height + down });
    },
    close: () => send('', undefined, 'DELETE').finally(stop),
  };
}
