import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Compiler } from 'webpack';
import type { Layer } from '../../addons/layer';
import { findInstalled } from '../../addons/locate';
import type { Project } from '../../addons/project';
import { belongsTo } from '../../compat/graph';
import { HOST_PACKAGES } from '../../compat/host-packages';
import { isInside } from '../../files/paths';
import { PACKAGE_SRC, TOOLS_PACKAGE } from '../../package-root';

const NAME = 'HostPackagesPlugin';

const declares = ({ manifest }: Layer, name: string): boolean => !!manifest.dependencies?.[name];

/**
 * Gives an add-on that imports a host package without declaring it the version in `portico-tools`. The copy at the top
 * of `node_modules` may be another, which some other package asked for. A version that the site lists comes first.
 */
export class HostPackagesPlugin {
  constructor(private readonly project: Pick<Project, 'root' | 'layers'>) {}

  apply(compiler: Compiler): void {
    const { root, layers } = this.project;
    const tools = findInstalled(TOOLS_PACKAGE, root);
    if (!tools) return;
    const site = layers.at(-1)?.manifest;
    const listed = { ...site?.dependencies, ...site?.devDependencies };
    const displaced = HOST_PACKAGES.filter(
      (name) => !listed[name] && existsSync(path.join(tools, 'node_modules', name)),
    );
    if (displaced.length === 0) return;
    compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
      factory.hooks.beforeResolve.tap(NAME, (data) => {
        const name = displaced.find((candidate) => `${data.request}/`.startsWith(`${candidate}/`));
        if (!name) return;
        const { issuer } = data.contextInfo;
        const owner = layers.find((layer) => belongsTo(layer, issuer));
        if (owner ? !declares(owner, name) : isInside(PACKAGE_SRC, issuer)) data.context = tools;
      });
    });
  }
}
