import path from 'node:path';
import type { Compiler } from 'webpack';
import { resolveShadow, type Shadow } from '../../addons/shadows';
import { PACKAGE_ROOT } from '../../package-root';

const NAME = 'ResolutionPlugin';

/** These hold contexts or other state, so a second copy under an add-on would not work. */
const SINGLETON = /^(react(-dom|-intl|-redux|-router(-dom)?|-aria-components)?|slate(-dom|-react)?)(\/|$)/;

/** Gives every importer Portico's own React, and a shadow in place of the file that it replaces. */
export class ResolutionPlugin {
  constructor(private readonly shadows: Shadow[]) {}

  apply(compiler: Compiler): void {
    const targets = new Set(this.shadows.map(({ target }) => target));
    compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
      factory.hooks.resolve.tap(NAME, (data) => {
        if (SINGLETON.test(data.request)) data.context = PACKAGE_ROOT;
      });
      if (targets.size === 0) return;
      // Not an alias, which sees neither relative imports nor who imports, and not after webpack's own
      // resolution, which has by then chosen the loaders for the original's extension.
      factory.hooks.resolve.tapAsync(NAME, (data, done) => {
        const { context, contextInfo, request, resolveOptions, dependencyType } = data;
        if (request.includes('!')) return done();
        const resolver = factory.getResolver('normal', { ...resolveOptions, dependencyType });
        resolver.resolve(contextInfo, context, request, {}, (_error, file) => {
          if (file && targets.has(file)) {
            data.request = path.normalize(resolveShadow(this.shadows, file, contextInfo.issuer));
          }
          done();
        });
      });
    });
  }
}
