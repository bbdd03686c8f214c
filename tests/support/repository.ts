import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { addonFiles, type Files, makeFolder } from './folder';

/** Yarn refuses a `file:` URL that names no host, and git ignores the one that it names. */
export const gitUrlOf = (folder: string) => `git+file://127.0.0.1${pathToFileURL(folder).pathname}`;

/** A git repository that holds one add-on. */
export function makeRepository(name: string, files: Files = {}) {
  const root = path.join(makeFolder(addonFiles(`addons/${name}`, { files })), 'addons', name);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@a.test', ...args], { cwd: root });
  git('init', '-q', '-b', 'main');
  git('add', '.');
  git('commit', '-qm', 'Start');
  return root;
}
