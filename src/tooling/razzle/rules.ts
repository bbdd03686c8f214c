import path from 'node:path';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import type { RuleSetRule, RuleSetUseItem } from 'webpack';
import { themeFoldersPlugin } from '../compat/styles/theme-folders';
import { catalogueRoots } from '../i18n/merge';
import { PACKAGE_SRC } from '../package-root';
import { swcOptions } from '../swc';
import type { Build } from './build';
import { packagePattern } from './source';

const STYLE = /\.(css|less|s[ac]ss)$/;
const CSS_MODULE = /\.module\.\w+$/;
const SERVER_ONLY = /\.server\.[jt]sx?$/;
const EMPTY = require.resolve('./loaders/empty');

function scriptRules(build: Build): RuleSetRule[] {
  const { dev, target } = build;
  return [
    { test: /\.ts$/, extension: '.ts' },
    { test: /\.tsx$/, extension: '.tsx' },
    { test: /\.(jsx?|mjs)$/, extension: '.jsx' },
  ].map(({ test, extension }) => ({
    test,
    exclude: packagePattern(build.project),
    // Source leaves extensions out of imports, whatever `type` its package declares.
    type: 'javascript/auto',
    resolve: { fullySpecified: false },
    use: [
      require.resolve('./loaders/skip-barrels'),
      {
        loader: require.resolve('swc-loader'),
        options: swcOptions(extension, { development: dev, refresh: dev && target === 'web' }),
      },
      require.resolve('./loaders/lazy-chunks'),
    ],
  }));
}

function styleRules({ target, project }: Build): RuleSetRule[] {
  const web = target === 'web';
  const css: RuleSetUseItem = {
    loader: require.resolve('css-loader'),
    options: {
      modules: { auto: true, namedExport: false, exportLocalsConvention: 'as-is', exportOnlyLocals: !web },
      // An address from the site's root names a file of `public/`.
      url: { filter: (url: string) => !url.startsWith('/') },
      sourceMap: false,
    },
  };
  // The server needs nothing of a style sheet but the class names of a CSS module.
  const include = web ? STYLE : CSS_MODULE;
  return [
    { test: STYLE, include, sideEffects: true, use: web ? [MiniCssExtractPlugin.loader, css] : [css] },
    { test: STYLE, exclude: include, loader: EMPTY },
    {
      test: /\.less$/,
      include,
      loader: require.resolve('less-loader'),
      options: {
        lessOptions: { math: 'always', plugins: [themeFoldersPlugin(project.root)] },
        sourceMap: false,
      },
    },
    // A theme takes in other add-ons' Sass. This finds each `url()` beside the file that it was written in.
    ...(project.theme
      ? [{ test: /\.s[ac]ss$/, include, loader: require.resolve('resolve-url-loader') }]
      : []),
    {
      test: /\.s[ac]ss$/,
      include,
      loader: require.resolve('sass-loader'),
      options: {
        sassOptions: { quietDeps: true, silenceDeprecations: ['import'] },
        sourceMap: !!project.theme,
      },
    },
  ];
}

export function createRules(build: Build): RuleSetRule[] {
  const { target, project } = build;
  return [
    ...(target === 'web'
      ? [{ test: SERVER_ONLY, exclude: packagePattern(build.project), loader: EMPTY }]
      : []),
    ...scriptRules(build),
    ...styleRules(build),
    { test: /\.(png|jpe?g|gif|webp|avif|svg|ico|woff2?|ttf|otf|eot|mp4|webm|pdf)$/i, type: 'asset/resource' },
    {
      include: path.join(PACKAGE_SRC, 'config/addons.ts'),
      loader: require.resolve('./loaders/addon-loaders'),
      options: { layers: project.layers },
    },
    {
      include: path.join(PACKAGE_SRC, 'i18n/catalogues.ts'),
      loader: require.resolve('./loaders/catalogues'),
      options: { roots: catalogueRoots(project) },
    },
  ];
}
