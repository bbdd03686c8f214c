import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { create, extract } from 'tar';
import { readManifest } from '../addons/manifest';
import { withDraftFolder } from '../files/draft-folder';
import { setJsonValue } from '../files/json';
import { isFile, listFiles } from '../files/paths';
import { PACKAGE_NAME, PACKAGE_ROOT, TOOLS_PACKAGE } from '../package-root';
import { copyTemplate } from './copy-template';
import { toolsManifest } from './tools';

/** A package that is in no registry, so that a site keeps a copy of it. */
export interface Vendored {
  /** From the site's root. */
  path: string;
  bytes: Buffer;
}

/** The name has a digest: npm takes a tarball that its lockfile knows from its cache, whatever the file holds by now. */
function vendored(name: string, bytes: Buffer): Vendored {
  const digest = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
  return { path: `vendor/${name}-${readManifest(PACKAGE_ROOT).version}-${digest}.tgz`, bytes };
}

/** The same files always give the same bytes. */
function packFolder(cwd: string): Promise<Buffer> {
  const names = readdirSync(cwd, { recursive: true, encoding: 'utf8' }).filter((name) =>
    isFile(path.join(cwd, name)),
  );
  // The time that npm gives every file in a tarball.
  const mtime = new Date('1985-10-26T08:15:00Z');
  return create({ cwd, prefix: 'package', gzip: true, portable: true, mtime }, names.sort()).concat();
}

/** This Portico as a tarball. */
export function packPortico(): Promise<Buffer> {
  return withDraftFolder((draft) => {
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
    return readFileSync(path.join(draft, tarball));
  });
}

/** The package `portico-tools` for this Portico. The same list of tools gives the same bytes. */
export function packTools(): Promise<Vendored> {
  return withDraftFolder(async (draft) => {
    copyTemplate('tools', draft, { manifest: toolsManifest() });
    for (const file of listFiles(draft)) chmodSync(file, file.endsWith('.js') ? 0o755 : 0o644);
    return vendored(TOOLS_PACKAGE, await packFolder(draft));
  });
}

/**
 * A tarball of Portico as a site keeps it: without the `prepare` script, which only an install from git needs. npm warns
 * of that script at each install, and `allowScripts` can name a tarball only by its absolute path.
 */
export function vendorPortico(tarball: Buffer): Promise<Vendored> {
  return withDraftFolder(async (draft) => {
    extract({ cwd: draft, strip: 1, strict: true, preserveOwner: false, sync: true }).end(tarball);
    setJsonValue(path.join(draft, 'package.json'), ['scripts', 'prepare'], undefined);
    return vendored(PACKAGE_NAME, await packFolder(draft));
  });
}
