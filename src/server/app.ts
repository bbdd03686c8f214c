import { readdirSync } from 'node:fs';
import compression from 'compression';
import express, { type Express, type RequestHandler, Router } from 'express';
import type { Logger } from 'pino';
import { config } from '../registry/config';
import { type Assets, staticFiles } from './assets';
import type { BackendLink } from './backend-link';
import { calendarFiles } from './calendar-files';
import { crawlerRoutes } from './crawlers';
import type { Environment } from './environment';
import { errorHandler, HttpError } from './errors';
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
}

/** Logs the path alone: a query can hold what a user typed, and a reset link holds a secret. */
function accessLog(logger: Logger): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const path = request.path.replace(/(password-?reset)\/.*/, '$1');
    response.on('finish', () => {
      const ms = Math.round(performance.now() - started);
      logger.info({ method: request.method, path, status: response.statusCode, ms }, 'request');
    });
    next();
  };
}

/** The Express app, for a registry that is already set up. */
export function createApp({ environment, link, assets, publicDir, logger }: AppOptions): Express {
  const siteCache = createSiteCache(environment.cacheSeconds);
  const site = Router();
  site.use(
    staticFiles(publicDir, new Set(readdirSync(publicDir))),
    requestContext(link),
    refuseCrossSiteWrites,
    dropDeletedUsers(),
  );
  site.use((request, response, next) => {
    if (request.method === 'PATCH') response.on('finish', siteCache.clear);
    next();
  });
  // Downloads keep their length and their ranges, and flow at once.
  site.use(
    compression({
      filter: (request, response) =>
        !response.hasHeader('Content-Disposition') && compression.filter(request, response),
    }),
  );
  for (const middleware of config.settings.expressMiddleware) site.use(middleware);
  site.use(
    screenAnswers(link),
    sessionRoutes(),
    crawlerRoutes(environment.robotsText),
    calendarFiles(),
    guardSaves(link),
    proxy(link),
  );
  const page = pages({ environment, assets, siteCache });
  site.get(/.*/, page).post(/.*/, readPostedForm, page);

  const { subpathPrefix } = config.settings;
  const app = express();
  app.disable('x-powered-by').disable('etag').set('trust proxy', environment.trustProxy);
  app.get(
    ['/ok', `${subpathPrefix}/ok`],
    (_request, response) => void response.set('Cache-Control', 'no-store').type('text').send('ok'),
  );
  app.use(accessLog(logger), securityHeaders, refuseStalledBodies);
  app.use(subpathPrefix || '/', site);
  app.use(({ method }) => {
    if (method === 'GET' || method === 'HEAD')
      throw new HttpError(404, `This site is served under ${subpathPrefix}.`);
    throw new HttpError(405, `This address does not take ${method} requests.`);
  });
  app.use(errorHandler(logger));
  return app;
}
