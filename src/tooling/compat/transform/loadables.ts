import { createHash } from 'node:crypto';
import path from 'node:path';
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { LAZY_LIBRARIES } from '../host-packages';
import { fileOf, VOLTO_REQUEST } from '../modules/lookup';
import { wholeModule } from './imports';
import { importedName, importsIn, quote, type Source, usesOf } from './source';

function nameChunk(source: Source, call: NodePath<t.CallExpression>): void {
  let request: t.Node | undefined;
  call.traverse({ ImportExpression: ({ node }) => void (request ??= node.source) });
  if (request?.type !== 'StringLiteral') return;
  const comments = source.out.original.slice(call.node.start!, request.start!);
  let name = /webpackChunkName:\s*["']([^"']+)/.exec(comments)?.[1];
  if (!name) {
    const place = [source.owner.name, path.relative(source.owner.root, source.file), request.value];
    const digest = createHash('sha1').update(place.join()).digest('hex').slice(0, 5);
    name = `${path.parse(request.value).name.replace(/\W/g, '')}-${digest}`;
    source.out.appendLeft(request.start!, `/* webpackChunkName: ${quote(name)} */ `);
  }
  const given = call.node.arguments;
  source.out.appendRight(given.at(-1)!.end!, `${given.length < 2 ? ', {}' : ''}, ${quote(name)}`);
}

/** Gives each `loadable(() => import(…))` a chunk name that server and browser agree on. */
export function nameLoadables(source: Source): void {
  for (const { source: from, specifiers } of importsIn(source)) {
    if (from.value !== '@loadable/component') continue;
    for (const use of specifiers.flatMap(({ local }) => usesOf(source, local.name))) {
      if (use.key === 'callee' && use.parentPath?.isCallExpression()) nameChunk(source, use.parentPath);
    }
  }
}

/** Supplies the lazy libraries that a file names, so that no other has to be installed or built. */
export function supplyLazyLibraries(source: Source): void {
  const asks = importsIn(source).some(
    ({ source: from, specifiers }) =>
      VOLTO_REQUEST.test(from.value) && specifiers.some((one) => importedName(one).endsWith('LazyLibs')),
  );
  if (!asks) return;
  const names = new Set<string>();
  source.program.traverse({
    StringLiteral({ node: { value }, key }) {
      if (key !== 'source' && Object.hasOwn(LAZY_LIBRARIES, value)) names.add(value);
    },
  });
  const offers = [...names].map(
    (name) => `__offer(${quote(name)}, () => import(${quote(wholeModule(source, LAZY_LIBRARIES[name]!))}));`,
  );
  const helpers = quote(fileOf({ file: 'compat/helpers/lazy-libs' }));
  source.out.prepend(`import { offerLibrary as __offer } from ${helpers}; ${offers.join(' ')}`);
}
