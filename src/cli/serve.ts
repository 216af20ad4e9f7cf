import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../problems/inputError';

const USUAL_PORT = 4100;
const LOOPBACK = '127.0.0.1';

/** Serves the built app and nothing else. With no port asked for, a busy usual port gives way to any free one. */
export async function serve(port?: number): Promise<void> {
  const file = new URL('index.html', import.meta.url);
  if (!existsSync(file)) throw new InputError('The app is not built yet. Run “npm run build” first.');
  const page = readFileSync(file);
  const server = createServer(({ url = '' }, response) => {
    // Mail programs turn a link's # into %23.
    const fragment = /^\/(?:index\.html)?%23(.*)/.exec(url)?.[1];
    if (fragment) return void response.writeHead(302, { location: `/#${fragment}` }).end();
    const found = /^\/(index\.html)?(\?|$)/.test(url);
    response.writeHead(found ? 200 : 404, {
      'content-type': `text/${found ? 'html' : 'plain'}; charset=utf-8`,
    });
    response.end(found ? page : 'Not found\n');
  });
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port === undefined) return serve(0);
    throw new InputError(`Port ${port} is in use. Choose another with --port.`);
  }
  process.stdout.write(
    `PSO Orrery is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)\n`,
  );
}
