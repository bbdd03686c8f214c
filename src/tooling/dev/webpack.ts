import type { Configuration, NormalModule } from 'webpack';
import { isInside } from '../files/paths';
import { PACKAGE_SRC } from '../package-root';
import type { Build } from '../razzle/build';
import { packagePattern } from '../razzle/source';
import { developClient } from './client';
import { developServer } from './server';

/** What is particular to `razzle start`. */
export function develop(config: Configuration, build: Build): void {
  const packages = packagePattern(build.project);
  config.experiments = { ...config.experiments, cacheUnaffected: true };
  config.module = {
    ...config.module,
    // An edit does not look these files up again. After one of Portico's moves, its importers need saving.
    unsafeCache(module) {
      const { resource = '' } = module as NormalModule;
      return isInside(PACKAGE_SRC, resource) || packages.test(resource);
    },
  };
  if (build.target === 'node') developServer(config);
  else developClient(config, build);
}
