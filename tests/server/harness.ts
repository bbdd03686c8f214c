import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pino } from 'pino';
import { addonLoaders } from '../../src/config/addons';
import { readEnvironment } from '../../src/server/environment';
import { listen } from '../../src/server/listen';
import { startApp } from '../../src/server/start';
import { startMockBackend } from '../support/mock-backend';

const cleanups: Array<() => unknown> = [];
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** The real server in this process, in front of a mock backend. `addon` changes the config. */
export async function serve({ env = {}, addon = undefined as any, metrics = undefined as any } = {}) {
  const buildDir = mkdtempSync(path.join(tmpdir(), 'portico-server-'));
  const publicDir = path.join(buildDir, 'public');
  mkdirSync(path.join(publicDir, 'static/js'), { recursive: true });
  writeFileSync(
    path.join(buildDir, 'chunks.json'),
    JSON.stringify({ client: { js: ['static/js/client.js'], css: [] } }),
  );
  addonLoaders.splice(
    0,
    Infinity,
    ...(addon ? [{ name: 'test', load: (config) => (addon(config), config) }] : []),
  );

  const mock = await startMockBackend();
  const logs: string[] = [];
  const logger = pino({}, { write: (line) => void logs.push(line) });
  // Tests change the mock's answers behind the server's back, so the page cache is on only where one asks for it.
  const environment = readEnvironment({ RAZZLE_INTERNAL_API_PATH: mock.url, PORTICO_CACHE_MB: '0', ...env });
  const app = await startApp({
    environment,
    logger,
    metrics,
    backendUrl: environment.backendUrl!,
    buildDir,
    publicDir,
  });
  const server = await listen(app, '127.0.0.1', 0);
  cleanups.push(() => rmSync(buildDir, { recursive: true }), server.close, mock.close);

  /** Sends the path exactly as written, which `fetch` would not. */
  function stream(
    address: string,
    { method = 'GET', headers = {}, body = undefined as string | undefined } = {},
  ) {
    return new Promise<IncomingMessage>((resolve, reject) => {
      httpRequest(server.url, { path: address, method, headers }, resolve).on('error', reject).end(body);
    });
  }

  async function send(...args: Parameters<typeof stream>) {
    const response = await stream(...args);
    const bytes = await buffer(response);
    const text = bytes.toString();
    const boot = /id="portico-boot"[^>]*>(.*?)<\/script>/s.exec(text);
    return {
      status: response.statusCode,
      headers: response.headers,
      bytes,
      text,
      /** The page without its state, so that a match means that it was rendered. */
      markup: text.slice(0, boot?.index),
      env: boot && JSON.parse(boot[1]).env,
      state: boot && JSON.parse(boot[1]).state,
    };
  }

  return { mock, send, stream, logs, publicDir, url: server.url, close: server.close };
}

export const withSession = (token: string) => ({ headers: { Cookie: `auth_token=${token}` } });
