import path from 'node:path';
import { type Compiler, type NormalModule, WebpackError } from 'webpack';
import type { Layer } from '../../addons/layer';
import { PACKAGE_SRC } from '../../package-root';

const LIST = path.join(PACKAGE_SRC, 'config/addons.ts');

/** Turns webpack's word on a missing export in the generated list of loaders into one about the add-on. */
export class LoaderErrorsPlugin {
  constructor(private readonly layers: Layer[]) {}

  private explain(error: Error): Error {
    const inList = ((error as WebpackError).module as NormalModule | null)?.resource === LIST;
    const [, key, index] = /export '(.+?)' \(imported as 'layer(\d+)'\)/.exec(error.message) ?? [];
    const layer = this.layers.filter(({ entry }) => entry)[Number(index)];
    if (!inList || !layer) return error;
    const remedy =
      key === 'default'
        ? 'Add "export default function applyConfig(config) { return config; }".'
        : `Export it there, or take ":${key}" out of "addons".`;
    return new WebpackError(`${layer.entry} of ${layer.name} has no export "${key}". ${remedy}`);
  }

  apply(compiler: Compiler): void {
    compiler.hooks.afterCompile.tap('LoaderErrorsPlugin', (compilation) => {
      compilation.errors = compilation.errors.map((error) => this.explain(error));
    });
  }
}
