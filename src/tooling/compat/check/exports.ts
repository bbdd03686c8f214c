import { readFileSync } from 'node:fs';
import type * as t from '@babel/types';
import { SCRIPT } from '../../files/paths';
import { nameOf, parseProgram } from '../transform/source';
import { findScript, type Resolver } from './resolve';

/** Undefined where a declaration destructures. */
function declaredBy(declaration: t.Declaration): Array<string | undefined> {
  const ids: Array<t.Node | null | undefined> =
    declaration.type === 'VariableDeclaration'
      ? declaration.declarations.map(({ id }) => id)
      : ['id' in declaration ? declaration.id : undefined];
  return ids.map((id) => (id?.type === 'Identifier' ? id.name : undefined));
}

/** False only where it is certain that a module has no export of that name, which fails a build. */
export function mayExport(file: string, name: string, resolve: Resolver, seen = new Set<string>()): boolean {
  if (seen.has(file)) return false;
  if (!SCRIPT.test(file)) return true;
  seen.add(file);
  const { body, sourceType } = parseProgram(readFileSync(file, 'utf8'), file).program;
  if (sourceType !== 'module') return true;
  return body.some((node) => {
    if (node.type === 'ExportDefaultDeclaration') return name === 'default';
    if (node.type === 'ExportAllDeclaration') {
      const next = resolve(node.source.value, file, findScript).file;
      return name !== 'default' && (!next || mayExport(next, name, resolve, seen));
    }
    if (node.type !== 'ExportNamedDeclaration') return false;
    const names = node.declaration
      ? declaredBy(node.declaration)
      : node.specifiers.map(({ exported }) => nameOf(exported));
    return names.includes(name) || names.includes(undefined);
  });
}
