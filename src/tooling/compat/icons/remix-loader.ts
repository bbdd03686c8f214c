import type { LoaderContext } from 'webpack';
import { remixRule } from './remix';

export default function remixIconLoader(this: LoaderContext<object>, empty: string): string {
  return this.resourceQuery ? remixRule(this.resourceQuery.slice(1)) : empty;
}
