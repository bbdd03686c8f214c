import path from 'node:path';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import type { RuleSetRule } from 'webpack';
import { type Build, PACKAGE_ROOT } from './build';

function scriptRule({ target, dev }: Build): RuleSetRule {
  const react = { runtime: 'automatic', development: dev, refresh: dev && target === 'web' };
  return {
    test: /\.tsx?$/,
    include: path.join(PACKAGE_ROOT, 'src'),
    use: [
      {
        loader: require.resolve('swc-loader'),
        options: {
          swcrc: false,
          jsc: { target: 'es2022', parser: { syntax: 'typescript', tsx: true }, transform: { react } },
        },
      },
      require.resolve('./lazy-loader'),
    ],
  };
}

function styleRule({ target }: Build): RuleSetRule {
  const css = {
    loader: require.resolve('css-loader'),
    options: { modules: { auto: true, namedExport: false, exportOnlyLocals: target === 'node' } },
  };
  return {
    test: /\.css$/,
    sideEffects: true,
    use: target === 'web' ? [MiniCssExtractPlugin.loader, css] : [css],
  };
}

export function createRules(build: Build): RuleSetRule[] {
  return [
    scriptRule(build),
    styleRule(build),
    {
      test: /\.(png|jpe?g|gif|webp|avif|svg|woff2?|ttf|eot)$/,
      type: 'asset/resource',
      generator: { filename: 'static/media/[name].[contenthash:8][ext]', emit: build.target === 'web' },
    },
  ];
}
