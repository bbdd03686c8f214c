import type { LoaderContext } from 'webpack';
import { relativePath } from '../../files/paths';

/** Stands in for a package's file, unread, and takes its exports from the bundle that `PrebundlePlugin` writes. */
export function pitch(this: LoaderContext<object>): string {
  const id = JSON.stringify(relativePath(this.rootContext, this.resourcePath));
  // In development, a page may be older than the edit that first imported this file.
  const missing = this.target === 'web' ? ' ?? (() => location.reload())' : '';
  return `module.exports = (require('portico-packages')[${id}]${missing})();`;
}
