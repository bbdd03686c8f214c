import type * as t from '@babel/types';
import { fileOf } from '../modules/lookup';
import type { Exports } from '../modules/types';
import { nameOf, quote, type Source } from './source';

function declaredNames(declaration: t.Declaration | null | undefined): string[] {
  const ids = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration ?? {}];
  return ids.flatMap((one) => ('id' in one && one.id?.type === 'Identifier' ? one.id.name : []));
}

/** The statement behind each name that a module exports itself. */
function ownExports({ program }: Source): Map<string, t.Statement> {
  const found = new Map<string, t.Statement>();
  for (const node of program.node.body) {
    if (node.type === 'ExportDefaultDeclaration') found.set('default', node);
    if (node.type !== 'ExportNamedDeclaration') continue;
    const listed = node.specifiers.map(({ exported }) => nameOf(exported));
    for (const name of [...declaredNames(node.declaration), ...listed]) found.set(name, node);
  }
  return found;
}

/**
 * Gives a shadow the exports of the file that it replaces. Portico's pages import each part by a name of their own,
 * and its neighbours from the same file.
 */
export function exportAsOriginal(source: Source, parts: Exports): void {
  const own = ownExports(source);
  const given = new Set<string>();
  for (const file of new Set(Object.values(parts).map(fileOf)))
    source.out.append(`\nexport * from ${quote(file)};`);
  for (const [theirs, { name }] of Object.entries(parts)) {
    if (!own.has(theirs) || given.has(name)) continue;
    given.add(name);
    if (name === theirs) continue;
    const clash = own.get(name);
    if (clash) {
      // Volto's modules often export a bare component under that name, and wrap it for their default export.
      if (clash.type !== 'ExportNamedDeclaration' || !clash.declaration) continue;
      source.out.remove(clash.start!, clash.declaration.start!);
    }
    source.out.append(`\nexport { ${theirs} as ${name} } from ${quote(source.file)};`);
  }
}
