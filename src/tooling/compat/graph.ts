import { readFileSync } from 'node:fs';
import path from 'node:path';
import type * as t from '@babel/types';
import { type Layer, shadowFolders } from '../addons/layer';
import { findModule, isInside, SCRIPT } from '../files/paths';
import { parseProgram } from './transform/source';

const GLOBAL_STYLE = /(?<!\.module)\.(css|less|s[ac]ss)$/;

/** Whether a file is the layer's own, rather than that of a package installed below it. */
export function belongsTo(layer: Layer, file: string): boolean {
  return [layer.src, ...shadowFolders(layer)].some(
    (folder) => isInside(folder, file) && !file.slice(folder.length).includes('node_modules'),
  );
}

/** The add-on's own file that a request names, relatively or by the add-on's name. */
export function ownFile(owner: Layer, importer: string, request: string): string | undefined {
  if (request === owner.name) return owner.entry;
  let file: string | undefined;
  if (request.startsWith('.')) file = path.resolve(path.dirname(importer), request);
  else if (request.startsWith(`${owner.name}/`))
    file = path.join(owner.src, request.slice(owner.name.length));
  return file && (findModule(file.replace(/\?.*/, '')) ?? findModule(`${file}.json`));
}

function statementsOf(file: string): t.Statement[] {
  try {
    return parseProgram(readFileSync(file, 'utf8'), file).program.body;
  } catch {
    // Reported when the file itself is compiled.
    return [];
  }
}

/** An index that only passes on what other modules export. */
export function isBarrel(file: string): boolean {
  const passesOn = (node: t.Statement): boolean =>
    node.type === 'ExportAllDeclaration' ||
    (node.type === 'ExportNamedDeclaration' && !node.declaration) ||
    (node.type === 'ImportDeclaration' && node.specifiers.length > 0);
  return /[\\/]index\.[jt]sx?$/.test(file) && statementsOf(file).every(passesOn);
}

/** The add-on's own style sheets that its main module imports, however indirectly. */
export function stylesOf(owner: Layer): string[] {
  const seen = new Set<string>();
  function visit(file: string | undefined): void {
    if (!file || seen.has(file)) return;
    seen.add(file);
    for (const node of SCRIPT.test(file) ? statementsOf(file) : []) {
      if ('source' in node && node.source) visit(ownFile(owner, file, node.source.value));
    }
  }
  visit(owner.entry);
  return [...seen].filter((file) => GLOBAL_STYLE.test(file));
}
