import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Running {
  url: string;
  pid: number;
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts a server and resolves once its output matches `ready`, whose first group is its address. */
export function startProcess(command: string[], ready: RegExp, { env = {}, cwd = process.cwd() } = {}) {
  const child = spawn(command[0], command.slice(1), {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    if (child.exitCode !== null || child.signalCode !== null) return;
    child.kill(signal);
    await once(child, 'exit');
  }
  return new Promise<Running>((resolve, reject) => {
    let url: string | undefined;
    const onData = (chunk: Buffer) => {
      output = (output + chunk).slice(-100_000);
      if (url) return;
      url = ready.exec(output)?.[1];
      if (url) resolve({ url, pid: child.pid!, output: () => output, stop });
    };
    child.stdout.on('data', onData);
    child.stderr.on('data', onData);
    child.on('error', reject);
    child.on('exit', (code) => reject(new Error(`${command.join(' ')} ended with ${code}:\n${output}`)));
  });
}

/** Starts a production build on a free port. */
export function startPortico(env: Record<string, string>, root = process.cwd(), nodeFlags: string[] = []) {
  return startProcess([process.execPath, ...nodeFlags, 'build/server.js'], /Portico is serving at (\S+)\n/, {
    cwd: root,
    env: { PORT: '0', NODE_ENV: 'production', PORTICO_LOG_LEVEL: 'warn', ...env },
  });
}
