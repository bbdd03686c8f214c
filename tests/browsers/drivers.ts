import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import WebSocket from 'ws';
import { listen } from '../../src/server/listen';
import { startProcess } from '../support/process';

// Playwright drives only its own builds of these browsers. Debian's speak the W3C protocols, of which little is needed.

export interface Driver {
  version: string;
  goto(url: string): Promise<unknown>;
  /** Gives the value of a JavaScript expression, as JSON. */
  evaluate(expression: string): Promise<any>;
  /** Performs one source's WebDriver actions: real keys or a real pointer. */
  perform(source: object): Promise<unknown>;
  close(): Promise<void>;
}

export interface Launch {
  /** An empty folder for the browser's profile. */
  home: string;
  /** The port of the proxy on loopback that gets every request for another host. */
  proxyPort: number;
}

export async function until<Value>(what: string, look: () => Promise<Value>): Promise<NonNullable<Value>> {
  let failure: unknown;
  for (const end = Date.now() + 60_000; Date.now() < end; await setTimeout(100)) {
    const value = await look().catch((error) => void (failure = error));
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause: failure });
}

/** Through WebDriver BiDi, which Firefox has built in. */
export async function firefox({ home, proxyPort }: Launch): Promise<Driver> {
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.forceResolve': '127.0.0.1',
    'network.trr.mode': 5,
  };
  const lines = Object.entries(preferences).map(
    (entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});`,
  );
  writeFileSync(path.join(home, 'user.js'), lines.join('\n'));
  const options = [
    '--headless',
    '--profile',
    home,
    '--remote-debugging-port',
    '0',
    '--window-size',
    '1400,1000',
  ];
  const running = await startProcess(['firefox-esr', ...options], /BiDi listening on (\S+)\n/, {
    env: { HOME: home },
  });
  const socket = new WebSocket(`${running.url}/session`);
  await once(socket, 'open');
  socket.on('message', (text) => {
    const message = JSON.parse(String(text));
    socket.emit(`answer ${message.id}`, message);
  });
  let requests = 0;
  async function send(method: string, params: object) {
    const id = (requests += 1);
    socket.send(JSON.stringify({ id, method, params }));
    const [{ error, message, result }] = await once(socket, `answer ${id}`);
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result;
  }

  const { capabilities } = await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  return {
    version: `Firefox ${capabilities.browserVersion}`,
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(code) {
      const expression = `JSON.stringify((${code}) ?? null)`;
      const { result, exceptionDetails } = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: false,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return JSON.parse(result.value);
    },
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    async close() {
      socket.terminate();
      await running.stop();
    },
  };
}

/** WebKitGTK, through its WebDriver server, on a display of its own. */
export async function webkit({ home, proxyPort }: Launch): Promise<Driver> {
  const screen = ['Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'];
  const display = await startProcess(screen, /^(\d+)\n/m);
  // The driver does not report a port that it chose itself.
  const free = await listen(() => {}, '127.0.0.1', 0);
  await free.close();
  const server = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${new URL(free.url).port}`], {
    env: { ...process.env, HOME: home, DISPLAY: `:${display.url}`, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: 'ignore',
  });
  async function stop() {
    server.kill();
    await display.stop();
  }
  async function send(address: string, body?: object, method = body ? 'POST' : 'GET') {
    const { value } = await (await fetch(free.url + address, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${address}: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await until('the WebKit driver', () => send('/status'));
    const address = `127.0.0.1:${proxyPort}`;
    const proxy = { proxyType: 'manual', httpProxy: address, sslProxy: address, noProxy: ['127.0.0.1'] };
    const { sessionId, capabilities } = await send('/session', { capabilities: { alwaysMatch: { proxy } } });
    const session = `/session/${sessionId}`;
    await send(`${session}/window/rect`, { width: 1400, height: 1000 });
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      goto: (url) => send(`${session}/url`, { url }),
      evaluate: (code) => send(`${session}/execute/sync`, { script: `return (${code}) ?? null`, args: [] }),
      perform: (source) => send(`${session}/actions`, { actions: [source] }),
      close: () => send(session, undefined, 'DELETE').finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
