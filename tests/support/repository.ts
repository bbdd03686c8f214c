import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { addonFiles, type Files, makeFolder } from './folder';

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
