import { createHash } from 'node:crypto';
import path from 'node:path';
import type { LoaderContext } from 'webpack';

const LAZY_CALL =
  /(?<![`\w])((?:lazyComponent(?:<[^()]*?>)?\(|lazyExport\(\s*['"]\w+['"],)\s*\(\)\s*=>\s*import\(\s*)(['"])([^'"]+)\2(\s*,?\s*\))/g;

const EDITING_MODULE = /(?<![`\w])editing:\s*\(\)\s*=>\s*import\((?=\s*['"])/g;

/** Puts the editing module of each `defineBlock` into the chunk that `EDITING_CHUNK` names. */
function nameEditingModules(source: string): string {
  if (!source.includes('defineBlock')) return source;
  return source.replace(EDITING_MODULE, '$&/* webpackChunkName: "block-editing" */ ');
}

/** Gives each `lazyComponent(() => import(…))` a chunk name that server and browser agree on. */
export default function nameLazyChunks(this: LoaderContext<object>, source: string): string {
  return nameEditingModules(source).replace(
    LAZY_CALL,
    (_call, head: string, quote: string, request: string, tail: string) => {
      const file = request.startsWith('.')
        ? path.relative(this.rootContext, path.resolve(this.context, request))
        : request;
      const digest = createHash('sha1').update(file).digest('hex').slice(0, 5);
      const name = `${path.parse(request).name.replace(/\W/g, '')}-${digest}`;
      return `${head}/* webpackChunkName: "${name}" */ ${quote}${request}${quote}${tail}, "${name}"`;
    },
  );
}
