import { createHash } from 'node:crypto';
import path from 'node:path';
import type { LoaderContext } from 'webpack';

const LAZY_CALL =
  /(?<![`\w])(lazyComponent(?:<[^()]*?>)?\(\s*\(\)\s*=>\s*import\(\s*)(['"])([^'"]+)\2(\s*,?\s*\))/g;

/** Gives each `lazyComponent(() => import(…))` a chunk name that server and browser agree on. */
export default function nameLazyChunks(this: LoaderContext<object>, source: string): string {
  return source.replace(LAZY_CALL, (_call, head: string, quote: string, request: string, tail: string) => {
    const file = request.startsWith('.')
      ? path.relative(this.rootContext, path.resolve(this.context, request))
      : request;
    const digest = createHash('sha1').update(file).digest('hex').slice(0, 5);
    const name = `${path.parse(request).name.replace(/\W/g, '')}-${digest}`;
    return `${head}/* webpackChunkName: "${name}" */ ${quote}${request}${quote}${tail}, "${name}"`;
  });
}
