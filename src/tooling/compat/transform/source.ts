import { parse } from '@babel/parser';
import babelTraverse, { type NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import MagicString from 'magic-string';
import type { Layer } from '../../addons/layer';

/** Loaded as an ES module, the package has its function one level further in. */
const traverse = (babelTraverse as unknown as { default?: typeof babelTraverse }).default ?? babelTraverse;

/** One file of an add-on, on its way through the steps of `transform`. */
export interface Source {
  file: string;
  owner: Layer;
  program: NodePath<t.Program>;
  out: MagicString;
  /** What the file imports that Portico does not have. */
  lacks: string[];
  /** The packages and files that it still needs after the rewrite. */
  requests: Set<string>;
  /** The exports that it takes from those, by request. */
  names: Map<string, string[]>;
  /** Imports that one step has dealt with, for the next to leave out. */
  taken: Set<t.Node>;
}

export function parseProgram(text: string, file: string): t.File {
  return parse(text, {
    sourceType: 'unambiguous',
    // What is wrong with the syntax is for the compiler to say.
    errorRecovery: true,
    createImportExpressions: true,
    plugins: [
      'exportDefaultFrom',
      'decorators-legacy',
      ...(/\.tsx?$/.test(file) ? (['typescript'] as const) : []),
      ...(file.endsWith('.ts') ? [] : (['jsx'] as const)),
    ],
  });
}

export function readSource(text: string, file: string, owner: Layer): Source {
  let program: NodePath<t.Program> | undefined;
  traverse(parseProgram(text, file), {
    Program(found) {
      program = found;
      found.stop();
    },
  });
  const out = new MagicString(text);
  return {
    file,
    owner,
    program: program!,
    out,
    lacks: [],
    requests: new Set(),
    names: new Map(),
    taken: new Set(),
  };
}

/** Keeps the node's line breaks, so that errors and source maps still name the right lines. */
export function replace({ out }: Source, node: t.Node, code: string): void {
  const breaks = out.original.slice(node.start!, node.end!).replace(/[^\n]/g, '');
  out.overwrite(node.start!, node.end!, code + breaks);
}

export const quote = (text: string): string => JSON.stringify(text);

export const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** The export that a specifier asks for. A namespace is `*`. */
export function importedName(specifier: t.Node): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  if (specifier.type === 'ExportSpecifier') return nameOf(specifier.local);
  return specifier.type.includes('Namespace') ? '*' : 'default';
}

/** Where an imported name is used at run time, which leaves out its uses as a type. */
export function usesOf({ program }: Source, name: string): NodePath[] {
  const isType = (path: NodePath): boolean =>
    path.isTSType() || path.isTSInterfaceDeclaration() || path.isTSModuleDeclaration();
  return (program.scope.getBinding(name)?.referencePaths ?? []).filter((use) => !use.findParent(isType));
}

export function importsIn({ program }: Source): t.ImportDeclaration[] {
  return program.node.body.filter((node) => node.type === 'ImportDeclaration');
}

/** A module that needs no file. */
export function inlineModule(code: string): string {
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}
