import path from 'node:path';
import type { Express } from 'express';
import { messageOf } from '../api/errors';
import { readEnvironment } from '../server/environment';
import { listen } from '../server/listen';
import { createLogger } from '../server/logger';
import { messageClassesFor } from '../server/message-classes';
import { serveMetrics } from '../server/operations/serve-metrics';
import { startApp } from '../server/start';
import { tuneHeap } from '../server/tune-heap';

async function main(): Promise<void> {
  if (!__DEVELOPMENT__) tuneHeap();
  const environment = readEnvironment(process.env);
  const { host, port, dataDir, adminPassword, logLevel } = environment;
  const logger = createLogger(__DEVELOPMENT__ && !process.env.PORTICO_LOG_LEVEL ? 'warn' : logLevel);
  // An add-on's forgotten promise must not end every other visitor's request.
  process.on('unhandledRejection', (error) => logger.error({ err: error }, 'Unhandled rejection'));

  const backend = environment.backendUrl
    ? { url: environment.backendUrl, close: async () => {} }
    : await (await import('../backend/start')).startBackend({ dataDir, adminPassword, logger });

  const monitor = environment.metrics && (await serveMetrics(environment.metrics));
  const options = {
    // While developing, every request must show the code as it is now.
    environment: __DEVELOPMENT__ ? { ...environment, cacheBytes: 0, redisUrl: undefined } : environment,
    metrics: monitor?.metrics,
    logger,
    backendUrl: backend.url,
    buildDir: __dirname,
    publicDir: path.join(__dirname, 'public'),
    devOrigin: __DEVELOPMENT__ ? process.env.PORTICO_DEV_ORIGIN : undefined,
  };
  let app: Promise<Express> = Promise.resolve(await startApp(options));
  if (__DEVELOPMENT__) {
    module.hot?.accept('../server/start', () => {
      // Webpack does not renew the import above for a module without side effects.
      app = import(/* webpackMode: "eager" */ '../server/start').then((edited) => edited.startApp(options));
    });
  }

  const server = await listen(
    (request, response) =>
      app.then(
        (handle) => handle(request, response),
        (error) => response.writeHead(500).end(messageOf(error)),
      ),
    host,
    port,
    messageClassesFor(await app),
  );
  console.log(`Portico is serving at ${server.url}${environment.runtime.subpathPrefix}`);

  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.once(signal, async () => {
      await server.close();
      await Promise.all([backend.close(), monitor?.close()]);
      process.exit(0);
    });
  }
}

main().catch((error: unknown) => {
  console.error(`Portico could not start. ${messageOf(error)}`);
  if (error instanceof Error && error.cause && __DEVELOPMENT__) console.error(error.cause);
  process.exit(1);
});
