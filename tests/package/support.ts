import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { apiOf } from '../support/site-api';
import { type Files, makeFolder } from '../support/folder';

export const CHECKOUT = path.resolve(__dirname, '../..');
export const PORTICO = path.join(CHECKOUT, 'bin/portico.js');
export const TARBALL = path.resolve(process.env.PORTICO_TARBALL ?? '');
export const YARN = ['corepack', 'yarn'];
const READY = /Portico is serving at (\S+)\n/;

/** A new user's shell knows nothing of the Yarn or the Jest that run this test, nor of a Plone. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_registry)|BERRY_|INIT_CWD|PROJECT_CWD|NODE_ENV|JEST_|CI$|RAZZLE_|PORTICO_|ADDONS)/.test(
        name,
      ),
  ),
);

export function attempt(cwd: string, [command, ...args]: string[], env = {}) {
  return new Promise<{ failed: boolean; output: string }>((resolve) =>
    execFile(
      command,
      args,
      { cwd, env: { ...cleanEnv, ...env }, maxBuffer: Infinity },
      (error, stdout, stderr) => resolve({ failed: !!error, output: stdout + stderr || String(error ?? '') }),
    ),
  );
}

/** Runs a command that must succeed, and gives its output. */
export async function run(cwd: string, command: string[], env = {}) {
  const { failed, output } = await attempt(cwd, command, env);
  if (failed) throw new Error(`${command.join(' ')} failed in ${cwd}:\n${output.slice(-6000)}`);
  return output;
}

/** A site that uses the checkout, and its packages, without an install. */
export function makeLinkedSite(files: Files) {
  const root = makeFolder({
    'razzle.config.js': "module.exports = require('portico-cms/razzle').createRazzleConfig(__dirname);",
    ...files,
  });
  mkdirSync(path.join(root, 'node_modules'), { recursive: true });
  symlinkSync(CHECKOUT, path.join(root, 'node_modules/portico-cms'));
  for (const name of ['libsql', 'sharp']) {
    symlinkSync(path.join(CHECKOUT, 'node_modules', name), path.join(root, 'node_modules', name));
  }
  return root;
}

/** Two ports for the development server, which cannot pick its own. */
export async function freePorts() {
  const servers = [createServer(), createServer()];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [PORT, PORT_DEV] = servers.map((server) => String(server.address().port));
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return { PORT, PORT_DEV };
}

/** Starts a command that serves. It gets a process group, since `razzle start` passes no signal on. */
export function startServer(cwd: string, [command, ...args]: string[], env = {}) {
  const child = spawn(command, args, { cwd, env: { ...cleanEnv, PORT: '0', ...env }, detached: true });
  const closed = once(child, 'close');
  let output = '';
  async function stop() {
    process.kill(-child.pid, 'SIGKILL');
    await closed;
  }
  return new Promise<{ url: string; output(): string; stop(): Promise<void> }>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const url = READY.exec((output += chunk))?.[1];
        if (url) resolve({ url, output: () => output, stop });
        else if (/has errors|has stopped/.test(output)) child.emit('failure');
      });
    }
    child.once('failure', stop);
    closed.then(() => reject(new Error(`${command} ${args.join(' ')} ended:\n${output}`)), reject);
  });
}

/** Lets a new site's pages be German, and gives its API. */
export async function offerGerman(url: string) {
  const api = apiOf(url);
  await api.patch('/@controlpanels/language', { available_languages: ['en', 'de'] });
  return api;
}

export const textAt = async (url: string, headers = {}) => (await fetch(url, { headers })).text();

/** Starts a site, and gives its front page. */
export async function frontPage(folder: string, command: string[], env = {}) {
  const server = await startServer(folder, command, env);
  try {
    return await textAt(server.url);
  } finally {
    await server.stop();
  }
}

/** A site as the first release made it, with the current package as its tarball. */
export function makeReleasedSite() {
  const root = makeFolder();
  cpSync(path.join(__dirname, 'fixtures/site-0.1.0'), root, { recursive: true });
  cpSync(TARBALL, path.join(root, 'vendor/portico-cms-0.1.0.tgz'));
  return root;
}

/** Those of the best-known build tools and host packages that a folder has installed. */
export const toolsIn = (folder: string) =>
  [
    'portico-tools',
    'razzle',
    'webpack',
    'jest',
    'typescript',
    '@swc/core',
    'sass',
    'semantic-ui-react',
  ].filter((name) => existsSync(path.join(folder, 'node_modules', name)));
