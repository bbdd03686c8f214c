import { readdirSync } from 'node:fs';
import compression from 'compression';
import express, { type Express, Router } from 'express';
import type { Logger } from 'pino';
import { config } from '../registry/config';
import { type Assets, staticFiles } from './assets';
import type { BackendLink } from './backend-link';
import { createPurging } from './cache/purging';
import { watchReads } from './cache/traits';
import { createVisitorCache } from './cache/visitor-cache';
import { calendarFiles } from './calendar-files';
import { crawlerRoutes } from './crawlers';
import type { Environment } from './environment';
import { errorHandler, HttpError } from './errors';
import { accessLog } from './operations/access-log';
import { healthRoutes } from './operations/health';
import type { Metrics } from './operations/metrics';
import { shedLoad } from './operations/shed-load';
import { pages } from './pages';
import { readPostedForm } from './posted-form';
import { dropDeletedUsers } from './privacy/deleted-users';
import { screenAnswers } from './privacy/screen';
import { proxy } from './proxy';
import { requestContext } from './request-context';
import { guardSaves } from './saves/guard';
import { refuseCrossSiteWrites, securityHeaders } from './security';
import { sessionRoutes } from './session-routes';
import { refuseStalledBodies } from './silence';
import { createSiteCache } from './site-cache';

export interface AppOptions {
  environment: Environment;
  link: BackendLink;
  assets: Assets;
  publicDir: string;
  logger: Logger;
  metrics?: Metrics;
}

/** The Express app, for a registry that is already set up. */
export function createApp({ environment, link, assets, publicDir, logger, metrics }: AppOptions): Express {
  const { cacheSeconds: seconds, cacheBytes: bytes } = environment;
  const siteCache = createSiteCache(seconds);
  const cache =
    seconds > 0 && bytes > 0 ? createVisitorCache({ seconds, bytes, onOutcome: metrics?.cache }) : undefined;
  const clear = (): void => [siteCache, cache].forEach((kept) => kept?.clear());
  const purging = createPurging({ ...environment, clear, logger });

  const site = Router();
  site.use(
    staticFiles(publicDir, new Set(readdirSync(publicDir))),
    requestContext(link),
    refuseCrossSiteWrites,
    purging,
    dropDeletedUsers(),
  );
  // Downloads keep their length and their ranges, and flow at once.
  site.use(
    compression({
      filter: (request, response) =>
        !response.hasHeader('Content-Disposition') && compression.filter(request, response),
    }),
  );
  const { expressMiddleware, subpathPrefix } = config.settings;
  if (cache && expressMiddleware.length > 0) site.use(watchReads);
  for (const middleware of expressMiddleware) site.use(middleware);
  const content = Router().use(
    screenAnswers(link),
    sessionRoutes(),
    crawlerRoutes(environment.robotsText),
    calendarFiles(),
    guardSaves(link),
    proxy(link),
  );
  const page = [shedLoad(environment.mostRenders), pages({ environment, assets, siteCache, metrics })];
  content.get(/.*/, page).post(/.*/, readPostedForm, page);
  site.use(cache ? cache.around(content) : content);

  const app = express();
  app.disable('x-powered-by').disable('etag').set('trust proxy', environment.trustProxy);
  app.use(healthRoutes(link, subpathPrefix));
  app.use(accessLog(logger, metrics), securityHeaders, refuseStalledBodies);
  app.use(subpathPrefix || '/', site);
  app.use(({ method }) => {
    if (method === 'GET' || method === 'HEAD')
      throw new HttpError(404, `This site is served under ${subpathPrefix}.`);
    throw new HttpError(405, `This address does not take ${method} requests.`);
  });
  app.use(errorHandler(logger));
  return app;
}
