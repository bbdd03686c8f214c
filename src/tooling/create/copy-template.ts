import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isFile, listFiles } from '../files/paths';
import { writeText } from '../files/text';
import { PACKAGE_SRC } from '../package-root';

export const TEMPLATES = path.join(PACKAGE_SRC, 'tooling/create/templates');

export function demandEmpty(folder: string): void {
  if (existsSync(folder) && (isFile(folder) || readdirSync(folder).some((name) => name !== '.git'))) {
    throw new Error(`${folder} exists and is not empty. Choose another name.`);
  }
}

/** Copies a folder of `templates/`, with its stand-in names replaced, and adds a `package.json`. */
export function copyTemplate(
  template: 'site' | 'addon' | 'tools',
  target: string,
  { names = {}, manifest }: { names?: Record<string, string>; manifest: object },
): void {
  const source = path.join(TEMPLATES, template);
  const standIns = new RegExp(Object.keys(names).join('|'), 'g');
  for (const file of listFiles(source)) {
    // A package cannot hold a `.gitignore` or an `.npmrc`, so templates spell the dot as `_`.
    const name = path.relative(source, file).replace(/^_/, '.');
    writeText(
      path.join(target, name),
      readFileSync(file, 'utf8').replace(standIns, (found) => names[found] ?? found),
    );
  }
  writeText(path.join(target, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
