import type { NodePath } from '@babel/traverse';
import { ownFile } from '../graph';
import { fileOf } from '../modules/lookup';
import { importedName, importsIn, quote, type Source, usesOf } from './source';

const EDITING_KEY = /^(edit|pluginEditor)$/;
const EDITING_PLACE = /\.edit$|\bwidgets\??\.(?!views\b)/;

function assignedTo(source: Source, value: NodePath): string {
  const { parent } = value;
  if (parent.type !== 'AssignmentExpression' || value.key !== 'right') return '';
  return source.out.original.slice(parent.left.start!, parent.left.end!);
}

/** Whether a use does no more than register a block's edit side or a widget. */
function registersEditing(source: Source, use: NodePath): boolean {
  const { parent, parentPath } = use;
  if (parent.type !== 'ObjectProperty' || use.key !== 'value')
    return EDITING_PLACE.test(assignedTo(source, use));
  if (parent.key.type === 'Identifier' && EDITING_KEY.test(parent.key.name)) return true;
  return EDITING_PLACE.test(assignedTo(source, parentPath!.parentPath!));
}

/** Moves the components that a file imports only to register them for editing into one chunk per add-on. */
export function splitOffEditing(source: Source): void {
  const chunk = quote(`${source.owner.name.replace(/^@/, '').replace(/\W+/g, '-')}-editing`);
  const stubs: string[] = [];
  for (const { source: from, specifiers } of importsIn(source)) {
    if (!/\.[jt]sx?$/.test(ownFile(source.owner, source.file, from.value) ?? '')) continue;
    for (const specifier of specifiers) {
      const name = quote(importedName(specifier));
      const uses = usesOf(source, specifier.local.name);
      if (uses.length === 0 || !uses.every((use) => registersEditing(source, use))) continue;
      source.taken.add(specifier);
      source.requests.add(from.value);
      const load = `import(/* webpackChunkName: ${chunk} */ ${quote(from.value)})`;
      stubs.push(
        `var ${specifier.local.name} = __lazy(() => ${load}.then((all) => ({ default: all[${name}] })), ${chunk});`,
      );
    }
  }
  if (stubs.length === 0) return;
  const lazy = quote(fileOf({ file: 'code-splitting/lazy' }));
  source.out.prepend(`import { lazyComponent as __lazy } from ${lazy}; ${stubs.join(' ')}`);
}
