import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import ReactRefreshPlugin from '@pmmmwh/react-refresh-webpack-plugin';
import { type Configuration, SourceMapDevToolPlugin } from 'webpack';
import type { Configuration as DevServerConfiguration } from 'webpack-dev-server';
import { PACKAGE_SRC } from '../package-root';
import type { Build } from '../razzle/build';
import { PrebundlePlugin } from '../razzle/plugins/prebundle';
import { packagePattern } from '../razzle/source';
import { developmentOrigins, isOwnRequest } from './access';
import { ReportPlugin } from './report';
import { turns } from './turns';

/** In place of Razzle's, which answers every host and origin. */
function assetServer({ host, port }: DevServerConfiguration, publicPath: string): DevServerConfiguration {
  const origins = developmentOrigins(publicPath, process.env);
  const verifyClient = ({ req }: { req: IncomingMessage }): boolean => isOwnRequest(req.headers, origins);
  return {
    host,
    port,
    hot: true,
    static: false,
    compress: false,
    allowedHosts: [...origins].map((origin) => new URL(origin).hostname),
    client: { logging: 'warn', overlay: { errors: true, warnings: false, runtimeErrors: false } },
    devMiddleware: { publicPath, stats: false },
    webSocketServer: { type: 'ws', options: { verifyClient } },
    onBeforeSetupMiddleware({ app }) {
      app?.use((request, response, next) => {
        if (!isOwnRequest(request.headers, origins)) return void response.sendStatus(403);
        if (request.headers.origin) response.set('Access-Control-Allow-Origin', request.headers.origin);
        response.vary('Origin');
        next();
      });
    },
  };
}

/** Fast refresh, and assets from a second port. */
export function developClient(config: Configuration, build: Build): void {
  const publicPath = config.output?.publicPath as string;
  process.env.PORTICO_DEV_ORIGIN = new URL(publicPath).origin;
  config.entry = { client: [path.join(PACKAGE_SRC, 'entry/client.tsx')] };
  config.devServer = assetServer(config.devServer ?? {}, publicPath);
  config.watchOptions = { aggregateTimeout: 10 };
  // With the remaining packages in chunks of their own and no source map, an edit rewrites little.
  config.devtool = false;
  config.optimization = {
    ...config.optimization,
    runtimeChunk: 'single',
    splitChunks: {
      cacheGroups: {
        default: false,
        defaultVendors: false,
        packages: {
          chunks: 'all',
          type: /^javascript|json/,
          test: packagePattern(build.project),
          name: (_module: unknown, chunks: Array<{ canBeInitial(): boolean }>) =>
            chunks.some((chunk) => chunk.canBeInitial()) ? 'vendor' : 'vendor-lazy',
          enforce: true,
        },
      },
    },
  };
  config.plugins?.push(
    new SourceMapDevToolPlugin({
      filename: '[file].map',
      columns: false,
      exclude: /^packages\.js|\/(vendor|vendor-lazy|runtime)\.js/,
    }),
    new ReactRefreshPlugin({ overlay: false, exclude: packagePattern(build.project) }),
    new PrebundlePlugin(build),
    new ReportPlugin('browser'),
    turns.first,
  );
}
