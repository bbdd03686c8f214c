import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Logger } from 'pino';
import { API_SEGMENT, FILE_PATH } from '../../api/urls';
import type { Metrics } from './metrics';

function kindOf(path: string): Parameters<Metrics['request']>[0] {
  if (FILE_PATH.test(path) || path.includes('/static/')) return 'file';
  return path.includes(API_SEGMENT) ? 'api' : 'page';
}

/**
 * Gives each request an id, or takes the one that a web server in front gave it, and logs the request at its end.
 * It logs the path alone: a query can hold what a user typed, and a reset link holds a secret.
 */
export function accessLog(logger: Logger, metrics?: Metrics): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const path = request.path.replace(/(password-?reset)\/.*/, '$1');
    const given = request.headers['x-request-id'];
    const requestId = typeof given === 'string' && /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
    response.locals.requestId = requestId;
    response.setHeader('X-Request-Id', requestId);
    response.on('finish', () => {
      const [status, ms] = [response.statusCode, performance.now() - started];
      logger.info({ requestId, method: request.method, path, status, ms: Math.round(ms) }, 'request');
      metrics?.request(kindOf(path), status, ms / 1000);
    });
    next();
  };
}
