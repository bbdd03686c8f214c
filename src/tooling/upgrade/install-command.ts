import { readFileSync } from 'node:fs';
import path from 'node:path';
import { yarnCommand } from '../../../bin/yarn';
import { readManifest } from '../addons/manifest';
import { isFile } from '../files/paths';

/** Whether npm keeps this site. Every site has a `yarn.lock`, which stays empty or in Yarn 1's format under npm. */
export function usesNpm(root: string): boolean {
  const has = (name: string): boolean => isFile(path.join(root, name));
  if (has('yarn.lock') && /^__metadata:/m.test(readFileSync(path.join(root, 'yarn.lock'), 'utf8')))
    return false;
  return has('package-lock.json') || has('node_modules/.package-lock.json');
}

export function installCommand(root: string): string {
  if (usesNpm(root)) return 'npm install --include=dev';
  // In CI, Yarn would refuse to change its lockfile.
  return `${yarnCommand(readManifest(root).packageManager, root)} install --no-immutable`;
}
