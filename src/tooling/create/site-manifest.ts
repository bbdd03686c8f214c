import { readManifest } from '../addons/manifest';
import { HOST_PACKAGES } from '../compat/host-packages';
import { PACKAGE_NAME, PACKAGE_ROOT } from '../package-root';

/** What a site's own code imports, and the two native packages that its build loads at run time. */
const LIBRARIES = ['libsql', 'lucide-react', 'react', 'react-dom', 'react-intl', 'react-redux', 'sharp'];

/** These are not dependencies of Portico: they would be in every production install, and npm cannot resolve them there. */
const TOOLS = [
  [
    'razzle',
    'razzle-dev-utils',
    'babel-preset-razzle',
    'html-webpack-plugin',
    'webpack',
    'webpack-dev-server',
  ],
  [
    '@swc/core',
    'swc-loader',
    'terser-webpack-plugin',
    '@pmmmwh/react-refresh-webpack-plugin',
    'react-refresh',
  ],
  // Webpack's ajv-keywords needs this as a peer. With `legacy-peer-deps`, npm may otherwise hand it an older one.
  ['ajv'],
  ['css-loader', 'mini-css-extract-plugin', 'lightningcss', 'less', 'less-loader', 'sass', 'sass-loader'],
  ['@babel/parser', '@babel/traverse', '@babel/types', 'magic-string', 'postcss'],
  ['@formatjs/cli', '@formatjs/icu-messageformat-parser', 'mrs-developer'],
  ['jest', 'jest-environment-jsdom', '@swc/jest', '@testing-library/dom', '@testing-library/react'],
  ['typescript', '@types/express', '@types/jest', '@types/node', '@types/react'],
].flat();

/** The `package.json` of a new site, with the versions that this Portico was built with. */
export function siteManifest(name: string, tarball: string): object {
  const own = readManifest(PACKAGE_ROOT);
  const versions = { ...own.dependencies, ...own.devDependencies };
  const pick = (names: string[]): object =>
    Object.fromEntries(names.toSorted().map((key) => [key, versions[key]]));
  return {
    name,
    private: true,
    packageManager: own.packageManager,
    scripts: {
      start: 'razzle start',
      build: 'portico build',
      test: 'jest',
      typecheck: 'tsc',
      i18n: 'portico i18n',
      develop: 'portico develop',
    },
    addons: own.addons,
    dependencies: { [PACKAGE_NAME]: `file:${tarball}`, ...pick(LIBRARIES) },
    devDependencies: pick([...TOOLS, ...HOST_PACKAGES]),
    overrides: own.overrides,
  };
}
