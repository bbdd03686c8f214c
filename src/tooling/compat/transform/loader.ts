import type { LoaderContext } from 'webpack';
import type { Layer } from '../../addons/layer';
import { transform } from './transform';

export default function voltoLoader(this: LoaderContext<{ owner: Layer }>, text: string): string {
  const { code, lacks } = transform(text, this.resourcePath, this.getOptions().owner);
  if (lacks.length === 0) return code;
  const error = new Error([...lacks, 'See "What is not supported" in docs/moving-from-volto.md.'].join('\n'));
  // Without a stack, webpack prints the message alone.
  throw Object.assign(error, { stack: undefined, hideStack: true });
}
