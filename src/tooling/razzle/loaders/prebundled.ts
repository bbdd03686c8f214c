import type { LoaderContext } from 'webpack';
import { relativePath } from '../../files/paths';

/** Stands in for a package's file, unread, and takes its exports from the bundle that `PrebundlePlugin` writes. */
export function pitch(this: LoaderContext<object>): string {
  const id = JSON.stringify(relativePath(this.rootContext, this.resourcePath));
  return `module.exports = require('portico-packages')[${id}]();`;
}
