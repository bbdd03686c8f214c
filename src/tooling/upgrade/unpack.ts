import { statSync } from 'node:fs';
import path from 'node:path';
import { extract, list } from 'tar';
import { readManifest } from '../addons/manifest';
import { isFile } from '../files/paths';
import { PACKAGE_NAME, STANDALONE_SCRIPT } from '../package-root';

const MAX_MEGABYTES = 500;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

/** Unpacks a tarball of Portico that can upgrade a site into `folder`, and refuses any other file. */
export async function unpackPortico(file: string, folder: string): Promise<void> {
  if (!isFile(file))
    throw new Error(`There is no file ${file}. Name a tarball of Portico, as "npm pack" makes it.`);
  try {
    let bytes = 0;
    if (statSync(file).size <= MAX_BYTES)
      await list({ file, strict: true, onReadEntry: ({ size }) => (bytes += size) });
    if (Math.max(bytes, statSync(file).size) > MAX_BYTES)
      throw new Error(`it holds more than ${MAX_MEGABYTES} MB`);
    await extract({ file, cwd: folder, strip: 1, strict: true, preserveOwner: false });
  } catch (cause) {
    throw new Error(`${file} cannot be read as a tarball: ${(cause as Error).message}.`, { cause });
  }
  const { name, version } = isFile(path.join(folder, 'package.json')) ? readManifest(folder) : {};
  if (name !== PACKAGE_NAME)
    throw new Error(`${file} holds ${name ?? 'no package'}, and not ${PACKAGE_NAME}.`);
  if (!isFile(path.join(folder, STANDALONE_SCRIPT))) {
    throw new Error(`${file} holds a Portico ${version} from before "portico upgrade". Name a later one.`);
  }
}
