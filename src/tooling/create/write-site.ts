import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeText } from '../files/text';
import { copyTemplate, demandEmpty } from './copy-template';
import { siteManifest } from './site-manifest';
import { packPortico, packTools, vendorPortico } from './vendor';

function packageNameFor(root: string): string {
  const words = path
    .basename(root)
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-') ?? 'site';
}

/** Makes a site on this Portico in an empty or new folder. It installs nothing and prints nothing. */
export async function writeSite(root: string): Promise<void> {
  demandEmpty(root);
  const portico = await vendorPortico(await packPortico());
  const tools = await packTools();
  mkdirSync(path.join(root, 'vendor'), { recursive: true });
  for (const tarball of [portico, tools]) writeFileSync(path.join(root, tarball.path), tarball.bytes);
  const name = packageNameFor(root);
  const manifest = siteManifest(name, { portico: portico.path, tools: tools.path });
  copyTemplate('site', root, { names: { 'my-site': name }, manifest });
  // Without a lockfile, Yarn takes the folder for a part of any project above it.
  writeText(path.join(root, 'yarn.lock'), '');
}
