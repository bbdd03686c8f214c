import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../../tests/support/infrastructure';
import { waitFor } from './http';

export interface Project {
  name: 'portico' | 'volto';
  root: string;
}

export interface Frontend extends Project {
  url: string;
  pid: number;
  /** Waits until the path answers, and fails at once if the command ends. */
  answers(path: string): Promise<void>;
  stop(): Promise<void>;
}

export interface Bench {
  /** Portico, and Volto where its folder was given. */
  projects: Project[];
  /** A Plone site with the demo content. */
  plone: string;
  rounds: number;
}

/** Pages of the demo site that are made of core blocks alone. */
export const PAGES = [
  '/block/grid-block/text',
  '/block/image-block',
  '/block/teaser-block',
  '/vertical-spacing/teasers-and-text',
  '/content-types',
];
export const PAGE_WITHOUT_LISTINGS = PAGES[0];

/** Starts a command in a process group of its own, with a port and a backend, and does not wait for it. */
export async function launch(
  project: Project,
  command: string[],
  backend: string,
  env: Record<string, string> = {},
): Promise<Frontend> {
  const port = String(await freePort());
  const child = spawn(command[0], command.slice(1), {
    cwd: project.root,
    detached: true,
    stdio: ['pipe', 'ignore', process.env.BENCH_VERBOSE ? 'inherit' : 'ignore'],
    env: {
      ...process.env,
      HOST: '127.0.0.1',
      RAZZLE_BIND_ADDRESS: '127.0.0.1',
      PORT: port,
      RAZZLE_INTERNAL_API_PATH: backend,
      RAZZLE_DEV_PROXY_API_PATH: backend,
      ...env,
    },
  });
  const pid = child.pid as number;
  const running = (): boolean => child.exitCode === null && child.signalCode === null;
  const kill = (): void => void (running() && process.kill(-pid, 'SIGKILL'));
  process.on('exit', kill);
  async function stop(): Promise<void> {
    process.off('exit', kill);
    kill();
    if (running()) await once(child, 'exit');
  }
  const url = `http://127.0.0.1:${port}`;
  async function ended(): Promise<never> {
    if (running()) await once(child, 'exit');
    throw new Error(`"${command.join(' ')}" ended in ${project.root}. BENCH_VERBOSE=1 shows its errors.`);
  }
  return { ...project, url, pid, stop, answers: (path) => Promise.race([waitFor(url + path), ended()]) };
}

export async function startProduction(
  project: Project,
  backend: string,
  env: Record<string, string> = {},
): Promise<Frontend> {
  const frontend = await launch(project, [process.execPath, 'build/server.js'], backend, {
    NODE_ENV: 'production',
    // Only the measures that say so use the page cache.
    PORTICO_CACHE_MB: '0',
    ...env,
  });
  await frontend.answers('/ok');
  return frontend;
}

export async function withFrontends(
  projects: Project[],
  backend: string,
  env: Record<string, string>,
  measure: (frontends: Frontend[]) => Promise<void>,
): Promise<void> {
  const frontends = await Promise.all(projects.map((project) => startProduction(project, backend, env)));
  await measure(frontends).finally(() => Promise.all(frontends.map(({ stop }) => stop())));
}

/** Portico then keeps nothing between requests, not even the site's settings. */
export const NO_CACHES = { PORTICO_CACHE_SECONDS: '0' };
