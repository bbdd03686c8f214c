import { readManifest } from '../addons/manifest';
import { HOST_PACKAGES } from '../compat/host-packages';
import { PACKAGE_ROOT, TOOLS_PACKAGE } from '../package-root';

/**
 * What a site needs to build, test and translate. These are not dependencies of Portico, or every production install
 * would hold them. A site gets them through `portico-tools`, a package of little more than this list.
 *
 * A site that has only had its tarball swapped lacks any tool added since. So load a new tool only where a new
 * feature is used, and make it one of Portico's `dependencies` if every build needs it.
 */
const TOOLS = [
  ['razzle', 'razzle-dev-utils', 'babel-preset-razzle', 'html-webpack-plugin'],
  ['webpack', 'webpack-dev-server', 'terser-webpack-plugin'],
  ['@swc/core', 'swc-loader', '@pmmmwh/react-refresh-webpack-plugin', 'react-refresh'],
  // Webpack's ajv-keywords needs this as a peer. With `legacy-peer-deps`, npm may otherwise hand it an older one.
  ['ajv'],
  ['css-loader', 'mini-css-extract-plugin', 'lightningcss', 'less', 'less-loader', 'sass', 'sass-loader'],
  ['@babel/parser', '@babel/traverse', '@babel/types', 'magic-string', 'postcss'],
  ['postcss-selector-parser', 'resolve-url-loader'],
  ['@formatjs/cli', '@formatjs/icu-messageformat-parser', 'mrs-developer', 'yaml'],
  ['jest', 'jest-environment-jsdom', '@swc/jest', '@testing-library/dom', '@testing-library/react'],
  ['playwright-core'],
  ['typescript', '@types/express', '@types/jest', '@types/node'],
  // Peers of the host packages. As peers of `portico-tools`, their old ranges would be blamed on the site.
  ['react', 'react-dom', '@types/react'],
].flat();

/** Yarn runs the commands of direct dependencies alone, so `portico-tools` has a script for each of these. */
const COMMANDS = ['formatjs', 'jest', 'razzle', 'tsc'];

/** The packages in alphabetical order, each with the range that this Portico was built with. */
export function withOwnRanges(names: string[]): Record<string, string> {
  const { dependencies, devDependencies } = readManifest(PACKAGE_ROOT);
  const ranges = { ...dependencies, ...devDependencies };
  return Object.fromEntries(
    names.toSorted().map((name) => {
      const range = ranges[name];
      if (!range) throw new Error(`Sites need "${name}", which Portico's package.json does not list.`);
      return [name, range];
    }),
  );
}

/** The build tools, and the packages that Volto's add-ons expect of their host. */
export function toolRanges(): Record<string, string> {
  return withOwnRanges([...TOOLS, ...HOST_PACKAGES]);
}

export function toolsManifest(): object {
  return {
    name: TOOLS_PACKAGE,
    version: readManifest(PACKAGE_ROOT).version,
    description:
      "The build tools of a site on Portico, and the packages that Volto's add-ons expect of their host",
    license: 'MIT',
    bin: Object.fromEntries(COMMANDS.map((command) => [command, `bin/${command}.js`])),
    dependencies: toolRanges(),
  };
}
