import { readManifest } from '../addons/manifest';
import { PACKAGE_NAME, PACKAGE_ROOT, TOOLS_PACKAGE } from '../package-root';
import { withOwnRanges } from './tools';

/** What a site's own code imports, and the two native packages that its build loads at run time. */
const LIBRARIES = ['libsql', 'lucide-react', 'react', 'react-dom', 'react-intl', 'react-redux', 'sharp'];

/** These have an install script, and work without it. A package manager warns until it is told whether to run one. */
const NEEDLESS_SCRIPTS = ['@parcel/watcher', '@swc/core', 'core-js', 'core-js-pure', 'esbuild'];

/** The two tarballs in `vendor/`, by their paths from the site's root. */
export interface Tarballs {
  portico: string;
  tools: string;
}

export type InstallFields = Record<
  'dependencies' | 'devDependencies' | 'overrides' | 'resolutions' | 'allowScripts' | 'dependenciesMeta',
  Record<string, unknown>
>;

/** The fields of a site's `package.json` that decide what is installed. `portico upgrade` keeps them current. */
export function installFields({ portico, tools }: Tarballs): InstallFields {
  // Razzle would bring Jest 26, whose test environments could then be found in place of those of the site's Jest.
  const { jest } = withOwnRanges(['jest']);
  return {
    dependencies: { [PACKAGE_NAME]: `file:${portico}`, ...withOwnRanges(LIBRARIES) },
    devDependencies: { ...withOwnRanges(['@types/react']), [TOOLS_PACKAGE]: `file:${tools}` },
    // From here on, each field for npm is followed by the same for Yarn.
    overrides: { razzle: { jest } },
    resolutions: { 'razzle/jest': jest },
    allowScripts: Object.fromEntries(NEEDLESS_SCRIPTS.map((name) => [name, false])),
    dependenciesMeta: Object.fromEntries(NEEDLESS_SCRIPTS.map((name) => [name, { built: false }])),
  };
}

/** The `package.json` of a new site. */
export function siteManifest(name: string, tarballs: Tarballs): object {
  const { packageManager, addons } = readManifest(PACKAGE_ROOT);
  return {
    name,
    private: true,
    packageManager,
    scripts: {
      start: 'razzle start',
      build: 'portico build',
      test: 'jest',
      typecheck: 'tsc',
      i18n: 'portico i18n',
      develop: 'portico develop',
    },
    addons,
    ...installFields(tarballs),
  };
}
