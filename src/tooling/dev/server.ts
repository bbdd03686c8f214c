import { createRequire } from 'node:module';
import path from 'node:path';
import { type Configuration, type ExternalItemFunctionData, HotModuleReplacementPlugin } from 'webpack';
import { PACKAGE_ROOT, PACKAGE_SRC } from '../package-root';
import { ReportPlugin } from './report';
import { RunServerPlugin } from './run-server';

/** Large packages that nothing aliases or patches. Node loads them much faster than webpack bundles them. */
const UNBUNDLED =
  /^(react|react-dom\/server|express|compression|pino|superagent|jose|nodemailer|sanitize-html)(\/|$)/;

const own = createRequire(path.join(PACKAGE_ROOT, 'package.json'));

function unbundled(
  { request = '', contextInfo }: ExternalItemFunctionData,
  done: (error?: Error, external?: string) => void,
): void {
  const shared = /^react(\/|$)/.test(request) || contextInfo?.issuer.startsWith(PACKAGE_SRC);
  done(undefined, shared && UNBUNDLED.test(request) ? `commonjs ${own.resolve(request)}` : undefined);
}

/** A server that takes edits without a restart. */
export function developServer(config: Configuration): void {
  config.entry = { server: [require.resolve('./hot-server'), path.join(PACKAGE_SRC, 'entry/server.ts')] };
  config.externals = [config.externals ?? [], unbundled].flat();
  config.optimization = { ...config.optimization, emitOnErrors: false };
  config.output = {
    ...config.output,
    hotUpdateChunkFilename: 'hot/[id].[fullhash].js',
    hotUpdateMainFilename: 'hot/[runtime].[fullhash].json',
    devtoolModuleFilenameTemplate: '[absolute-resource-path]',
  };
  config.plugins?.push(new HotModuleReplacementPlugin(), new ReportPlugin('server'), new RunServerPlugin());
}
