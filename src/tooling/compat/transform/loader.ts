import type { LoaderContext } from 'webpack';
import type { Layer } from '../../addons/layer';
import { transform } from './transform';

interface Options {
  owner: Layer;
  /** Whether the site builds with stand-ins for the imports that Portico lacks. */
  standIns: boolean;
}

export default function voltoLoader(this: LoaderContext<Options>, text: string): string {
  const { owner, standIns } = this.getOptions();
  const { code, lacks } = transform(text, this.resourcePath, owner);
  if (lacks.length === 0) return code;
  const advice = standIns ? [] : ['See "What is not supported" in docs/moving-from-volto.md.'];
  // Without a stack, webpack prints the message alone.
  const error = Object.assign(new Error([...lacks, ...advice].join('\n')), {
    stack: undefined,
    hideStack: true,
  });
  if (!standIns) throw error;
  this.emitWarning(error);
  return code;
}
