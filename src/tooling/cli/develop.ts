import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { checkoutRepository } from 'mrs-developer';
import { readAddon } from '../addons/discover';
import { mapPackagePaths } from '../addons/map-paths';
import { type Checkout, readCheckouts } from '../develop/checkouts';
import { isFile } from '../files/paths';

async function checkOut(root: string, checkout: Checkout): Promise<string> {
  const { name, url, local, output = 'addons' } = checkout;
  if (local) return path.resolve(root, local);
  const parent = path.resolve(root, output);
  mkdirSync(parent, { recursive: true });
  // The result is the checkout's tag, which may be empty, or false for a failure.
  if ((await checkoutRepository(name, parent, checkout, {})) === false) {
    throw new Error(`"${name}" could not be checked out from ${url}. Check its entry in mrs.developer.json.`);
  }
  const folder = path.join(parent, name);
  // Where the branch or tag is missing, mrs-developer stays on another and reports success.
  const wanted = checkout.tag ?? checkout.branch;
  const exists = (ref: string): boolean =>
    spawnSync('git', ['rev-parse', '--verify', ref], { cwd: folder }).status === 0;
  if (wanted && !exists(wanted) && !exists(`origin/${wanted}`))
    throw new Error(`"${name}" has no branch or tag "${wanted}" at ${url}.`);
  return folder;
}

export async function develop(): Promise<void> {
  const root = process.cwd();
  const file = path.join(root, 'mrs.developer.json');
  if (!isFile(file)) throw new Error(`There is no mrs.developer.json in ${root}.`);
  const checkouts = readCheckouts(file);
  if (checkouts.length === 0) console.log('mrs.developer.json lists nothing to check out.');

  for (const checkout of checkouts) {
    const folder = await checkOut(root, checkout);
    const packages = checkout.packages ?? { [checkout.package ?? checkout.name]: checkout.path ?? '' };
    for (const [name, subfolder] of Object.entries(packages)) {
      const source = path.join(folder, subfolder);
      if (!existsSync(source))
        throw new Error(`The folder ${source} of "${name}" in mrs.developer.json does not exist.`);
      mapPackagePaths(
        root,
        name,
        isFile(path.join(source, 'package.json')) ? readAddon(name, source).src : source,
      );
      console.log(`${name} now resolves to ${path.relative(root, source)}.`);
    }
  }
}
