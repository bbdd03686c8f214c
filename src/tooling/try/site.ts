import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { failure, type Finding } from './findings';

export interface TrialSite {
  url: string;
  login: { login: string; password: string };
  /** Calls the REST API as the administrator. */
  call<Answer>(method: string, address: string, data?: object): Promise<Answer>;
  /** The errors that the server has logged since the last call. */
  takeErrors(): Promise<Finding[]>;
  stop(): Promise<void>;
}

const LOG_TIMEOUT = 120_000;

function errorIn(line: string): Finding[] {
  if (!line.startsWith('{"level":50')) return [];
  const { msg, err } = JSON.parse(line) as { msg: string; err?: { type?: string; message?: string } };
  return [failure(`On the server: ${err ? `${err.type}: ${err.message}` : msg}`)];
}

/** Serves a build on loopback, with an empty embedded backend, whatever backend the variables name. */
export async function startSite(buildDir: string): Promise<TrialSite> {
  const dataDir = mkdtempSync(path.join(tmpdir(), 'portico-try-'));
  const login = { login: 'admin', password: randomUUID() };
  const inherited = Object.entries(process.env).filter(([name]) => !/^(RAZZLE|PORTICO)_/.test(name));
  const own = {
    HOST: '127.0.0.1',
    PORT: '0',
    PORTICO_DATA_DIR: dataDir,
    PORTICO_ADMIN_PASSWORD: login.password,
  };
  const server = spawn(process.execPath, [path.join(buildDir, 'server.js')], {
    env: { ...Object.fromEntries(inherited), ...own },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = once(server, 'close');
  const lines: string[] = [];
  const changes = new EventEmitter();
  let ended = false;
  for (const input of [server.stdout, server.stderr])
    createInterface({ input }).on('line', (line) => changes.emit('change', lines.push(line)));
  void closed.then(() => changes.emit('change', (ended = true)));

  async function lineWith(text: string): Promise<string> {
    const signal = AbortSignal.timeout(LOG_TIMEOUT);
    for (;;) {
      const found = lines.find((line) => line.includes(text));
      if (found) return found;
      if (ended) throw new Error(`The site's server ended:\n${lines.slice(-20).join('\n')}`);
      await once(changes, 'change', { signal });
    }
  }

  async function stop(): Promise<void> {
    server.kill('SIGKILL');
    await closed;
    rmSync(dataDir, { recursive: true, force: true });
  }

  const ready = await lineWith('Portico is serving at').catch((error) =>
    stop().then(() => Promise.reject(error)),
  );
  const url = ready.split(' ').at(-1)!;

  async function call<Answer>(method: string, address: string, data?: object): Promise<Answer> {
    const response = await fetch(`${url}/++api++${address}`, {
      method,
      body: data && JSON.stringify(data),
      headers: {
        Accept: 'application/json',
        'Content-Type': 'application/json',
        Authorization: `Basic ${btoa(`${login.login}:${login.password}`)}`,
      },
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${address} was answered with ${response.status}: ${text}`);
    return text && JSON.parse(text.replaceAll(url, ''));
  }

  async function takeErrors(): Promise<Finding[]> {
    // The log is written in batches. Once it names this request, all that came before is there too.
    const marker = randomUUID();
    await fetch(`${url}/++api++/${marker}`, { method: 'HEAD' }).catch(() => {});
    await lineWith(marker);
    return lines.splice(0).flatMap(errorIn);
  }

  return { url, login, call, takeErrors, stop };
}
