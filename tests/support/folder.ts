import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Files by path. An object is written as JSON. */
export type Files = Record<string, string | Buffer | object>;

const made: string[] = [];

afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}, 120_000);

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(
      file,
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
    );
  }
}

/** A temporary folder, which is removed after the test file. */
export function makeFolder(files: Files = {}) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'portico-test-')));
  made.push(root);
  writeFiles(root, files);
  return root;
}

/** The files of an add-on in `folder`. It is named after the folder, and by default its loader does nothing. */
export function addonFiles(
  folder: string,
  { addons = [], files = {} }: { addons?: string[]; files?: Files } = {},
) {
  const name = folder.replace(/^.*(addons|node_modules)\//, '');
  const all = {
    'package.json': { name, version: '1.0.0', main: 'src/index.js', addons },
    'src/index.js': 'export default (config) => config;',
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([file, content]) => [`${folder}/${file}`, content]));
}

export const poFile = (entries: Record<string, string>) =>
  'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n' +
  Object.entries(entries)
    .map(([id, text]) => `\nmsgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}\n`)
    .join('');
