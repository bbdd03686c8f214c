import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { copyTemplate, demandEmpty } from '../create/copy-template';
import { siteManifest } from '../create/site-manifest';
import { writeText } from '../files/text';
import { PACKAGE_ROOT } from '../package-root';

/** Packs this Portico into a folder, and returns the tarball's name. The package is in no registry. */
function packInto(folder: string): string {
  const draft = mkdtempSync(path.join(tmpdir(), 'portico-pack-'));
  try {
    // On Windows npm needs a shell, so the path goes by a variable and not through the command line.
    const env = { ...process.env, npm_config_pack_destination: draft };
    const { status } = spawnSync('npm pack --loglevel error', {
      cwd: PACKAGE_ROOT,
      env,
      shell: true,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const [tarball] = readdirSync(draft);
    if (status !== 0 || !tarball)
      throw new Error(`"npm pack" failed in ${PACKAGE_ROOT}, so no site was made.`);
    cpSync(draft, folder, { recursive: true });
    return tarball;
  } finally {
    rmSync(draft, { recursive: true });
  }
}

export function createSite(folder: string): void {
  const root = path.resolve(folder);
  demandEmpty(root);
  const name =
    path
      .basename(root)
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'site';
  const tarball = `vendor/${packInto(path.join(root, 'vendor'))}`;
  copyTemplate('site', root, { names: { 'my-site': name }, manifest: siteManifest(name, tarball) });
  // Without a lockfile, Yarn takes the folder for a part of any project above it.
  writeText(path.join(root, 'yarn.lock'), '');
  console.log(`Made a site in ${root}. There, run "yarn install" and "yarn start".`);
}
