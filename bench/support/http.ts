import { Agent, createServer, type IncomingMessage, request, type RequestListener } from 'node:http';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { finished } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';

const CONNECTIONS = 10;

export interface Served {
  url: string;
  stop(): void;
}

export async function serve(handler: RequestListener): Promise<Served> {
  const server = createServer({ keepAliveTimeout: 600_000 }, handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

export function send(
  url: string,
  options: Parameters<typeof request>[1] = {},
  body?: Buffer,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => request(url, options, resolve).on('error', reject).end(body));
}

/** Requests `count` pages in turn over ten connections, uncompressed. Anything but a 200 ends the run. */
export async function load(urls: string[], count: number): Promise<void> {
  const agent = new Agent({ keepAlive: true });
  let sent = 0;
  async function connection(): Promise<void> {
    while (sent < count) {
      const url = urls[sent++ % urls.length];
      const response = await send(url, { agent });
      await finished(response.resume());
      if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}.`);
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection)).finally(() => agent.destroy());
}

/** Waits until `url` answers 200, with `text` in its body if given. */
export async function waitFor(url: string, text = '', seconds = 300): Promise<void> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await delay(100)) {
    const response = await fetch(url).catch(() => null);
    if ((await response?.text())?.includes(text) && response?.ok) return;
  }
  throw new Error(`${url} was not ready in ${seconds} s.`);
}
