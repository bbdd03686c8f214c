import path from 'node:path';
import { type Configuration, DefinePlugin } from 'webpack';
import { adaptForTheme } from '../compat/theme/webpack';
import { adaptForVolto } from '../compat/webpack';
import { develop } from '../dev/webpack';
import { SCRIPT_EXTENSIONS } from '../files/paths';
import { PACKAGE_ROOT, PACKAGE_SRC } from '../package-root';
import type { Build } from './build';
import { diskCache } from './cache';
import { adaptClient } from './client';
import { keepAriaLanguages } from './plugins/aria-languages';
import { HostPackagesPlugin } from './plugins/host-packages';
import { LoaderErrorsPlugin } from './plugins/loader-errors';
import { ResolutionPlugin } from './plugins/resolution';
import { createRules } from './rules';
import { adaptServer } from './server';

/** Turns Razzle's config into Portico's. */
export function adaptWebpack(config: Configuration, build: Build): Configuration {
  const { target, dev, fast, project } = build;
  const server = target === 'node';
  config.module = {
    ...config.module,
    rules: createRules(build),
    generator: { 'asset/resource': { emit: !server } },
  };
  config.resolve = {
    ...config.resolve,
    extensions: [...SCRIPT_EXTENSIONS, '.json'],
    alias: { ...project.aliases },
    modules: ['node_modules', ...[project.root, PACKAGE_ROOT].map((root) => path.join(root, 'node_modules'))],
  };
  // The server renders the addresses of images, so both bundles must name them alike.
  config.output = { ...config.output, assetModuleFilename: 'static/media/[name].[contenthash:8][ext]' };
  // Razzle's own plugins bake in variables and undo code splitting.
  config.plugins = [
    new DefinePlugin({ __SERVER__: server, __CLIENT__: !server, __DEVELOPMENT__: dev }),
    new ResolutionPlugin(project.shadows),
    new HostPackagesPlugin(project),
    new LoaderErrorsPlugin(project.layers),
    keepAriaLanguages(project).webpack,
  ];
  config.cache = diskCache(build);
  // Webpack takes a package for unchanged while its version is, which a new tarball or commit need not change.
  config.snapshot = { unmanagedPaths: [PACKAGE_SRC, ...project.addons.map(({ src }) => src)] };
  config.performance = false;
  config.optimization = {
    minimize: false,
    ...(fast && { concatenateModules: false, realContentHash: false }),
  };
  if (server) adaptServer(config, build);
  else adaptClient(config, build);
  if (dev) develop(config, build);
  adaptForVolto(config, build);
  adaptForTheme(config, build);
  return config;
}
