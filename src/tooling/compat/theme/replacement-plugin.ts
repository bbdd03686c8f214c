import type { Compiler } from 'webpack';
import type { Shadow } from '../../addons/shadows';
import { isInside } from '../../files/paths';
import type { Replacement } from './replacements';

const NAME = 'ReplacementPlugin';

/** It runs after shadows have been resolved, so a shadow still wins, and gets the replacement as its original. */
export class ReplacementPlugin {
  constructor(
    private readonly replacements: Replacement[],
    private readonly shadows: Shadow[],
  ) {}

  /** The file that `importer` gets in place of `resolved`, if it is another. */
  choose(resolved: string, importer: string): string | undefined {
    const own = this.replacements.find(({ file }) => file === importer);
    const meant = this.shadows.find(({ file }) => file === resolved)?.target ?? resolved;
    if (own?.original === meant) return meant;
    const { file, importers } = this.replacements.find(({ original }) => original === resolved) ?? {};
    return (importers?.some((folder) => isInside(folder, importer)) ?? true) ? file : undefined;
  }

  apply(compiler: Compiler): void {
    if (this.replacements.length === 0) return;
    compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
      factory.hooks.resolve.tapAsync({ name: NAME, stage: 1 }, (data, done) => {
        const { context, contextInfo, request, resolveOptions, dependencyType } = data;
        if (request.includes('!')) return done();
        const resolver = factory.getResolver('normal', { ...resolveOptions, dependencyType });
        resolver.resolve(contextInfo, context, request, {}, (_error, resolved) => {
          data.request = (resolved && this.choose(resolved, contextInfo.issuer)) || request;
          done();
        });
      });
    });
  }
}
