import type * as t from '@babel/types';
import { findModule } from '../../files/paths';
import { STYLE } from '../check/sheets';
import { assetModule } from '../icons/assets';
import { exportsOf, fileOf, isAmended, VOLTO_REQUEST } from '../modules/lookup';
import type { Target } from '../modules/types';
import { importedName, inlineModule, nameOf, quote, replace, type Source, usesOf } from './source';

type Declaration = t.ImportDeclaration | t.ExportNamedDeclaration;
type Specifier = Declaration['specifiers'][number];

const isOurs = (request: string): boolean => VOLTO_REQUEST.test(request) || !!exportsOf(request);

/** A module that has no file of its own must name the extension of each that it imports. */
const inFull = (target: Pick<Target, 'file'>): string => quote(findModule(fileOf(target)) ?? '');

/** Notes an import that Portico lacks, and gives a module that has a stand-in for it under `name`. */
function standIn(source: Source, lack: string, name = 'default'): string {
  source.lacks.push(lack);
  const from = inFull({ file: 'compat/stand-in' });
  return inlineModule(
    `import { standIn } from ${from}; const value = standIn(${quote(lack)}); export { value as ${name} };`,
  );
}

/** What stands for a module as a whole, where the importer does not say which exports it wants. */
export function wholeModule(source: Source, request: string): string {
  if (!isOurs(request)) {
    source.requests.add(request);
    return request;
  }
  const asset = assetModule(request);
  if (asset) return inlineModule(asset);
  const exports = exportsOf(request);
  if (!exports) return standIn(source, `the module "${request}"`);
  const lines = Object.entries(exports).map(
    ([name, target]) => `export { ${target.name} as ${name} } from ${inFull(target)};`,
  );
  if (isAmended(request)) lines.push(`export * from ${quote(request)};`);
  return inlineModule(lines.join(''));
}

function locate(source: Source, request: string, name: string, own?: Target): [from: string, name: string] {
  const exports = exportsOf(request);
  if (!exports && name !== '*' && isOurs(request) && !assetModule(request))
    return [standIn(source, `the module "${request}"`, name), name];
  if (!exports || name === '*') return [wholeModule(source, request), name];
  const found = Object.hasOwn(exports, name) ? exports[name] : undefined;
  // A shadow that imports what it replaces must not get the adapter, which leads back to the shadow.
  const target = found?.original && found.original.file === own?.file ? found.original : found;
  if (target) return [fileOf(target), target.name];
  return [isAmended(request) ? request : standIn(source, `the export "${name}" of "${request}"`, name), name];
}

function isNeeded(source: Source, specifier: Specifier): boolean {
  if (specifier.type === 'ExportSpecifier') return specifier.exportKind !== 'type';
  return 'exported' in specifier || usesOf(source, specifier.local.name).length > 0;
}

function print(specifier: Specifier, from: string, name: string): string {
  const [keyword, alias] =
    'exported' in specifier ? ['export', nameOf(specifier.exported)] : ['import', specifier.local.name];
  return `${keyword} ${name === '*' ? `* as ${alias}` : `{ ${name} as ${alias} }`} from ${quote(from)};`;
}

function rewriteDeclaration(source: Source, node: Declaration, request: string, own?: Target): void {
  if ((node.type === 'ImportDeclaration' ? node.importKind : node.exportKind) === 'type') return;
  if (node.specifiers.length === 0) return replace(source, node.source!, quote(wholeModule(source, request)));
  const specifiers: Specifier[] = node.specifiers;
  const kept = specifiers.filter((specifier) => !source.taken.has(specifier) && isNeeded(source, specifier));
  if (!isOurs(request)) {
    const names = kept.map(importedName).filter((name) => name !== '*');
    source.names.set(request, [...(source.names.get(request) ?? []), ...names]);
    // Volto compiles every script as TypeScript, which drops an unused import, even that of a missing file.
    const isUsed = kept.length > 0 || STYLE.test(request);
    if (isUsed) source.requests.add(request);
    if (isUsed && !specifiers.some((specifier) => source.taken.has(specifier))) return;
  }
  const lines = kept.map((specifier) =>
    print(specifier, ...locate(source, request, importedName(specifier), own)),
  );
  replace(source, node, lines.join(' '));
}

/**
 * Points each imported name at the one file that has it, so that an index such as `@plone/volto/components`
 * brings in nothing else. `own` is what the file shadows, if anything.
 */
export function rewriteImports(source: Source, own?: Target): void {
  const redirect = (node: t.Node | undefined): void => {
    if (node?.type !== 'StringLiteral') return;
    const request = wholeModule(source, node.value);
    if (request !== node.value) replace(source, node, quote(request));
  };
  source.program.traverse({
    ImportDeclaration: ({ node }) => rewriteDeclaration(source, node, node.source.value, own),
    ExportNamedDeclaration({ node }) {
      if (node.source) rewriteDeclaration(source, node, node.source.value, own);
    },
    ExportAllDeclaration: ({ node }) => redirect(node.source),
    ImportExpression: ({ node }) => redirect(node.source),
    CallExpression({ node: { callee, arguments: given } }) {
      if (callee.type === 'Identifier' && callee.name === 'require') redirect(given[0]);
    },
  });
}
