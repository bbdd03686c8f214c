import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { ApiError } from '../api/errors';
import { API_SEGMENT } from '../api/urls';

/** A refusal whose message is meant for the client. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function describe(error: unknown): { status: number; message: string } {
  if (error instanceof ApiError && error.code === 'moved')
    return { status: 502, message: 'The backend answered with a redirect that is not followed.' };
  if (error instanceof HttpError || error instanceof ApiError) return error;
  // Express's router throws this for a parameter that it cannot decode, and does not mark it as below.
  if (error instanceof URIError && 'status' in error)
    return { status: 400, message: 'The address holds a broken percent escape.' };
  // Express and its body parsers mark the errors that are the client's fault.
  const { status = 500, expose, message } = error as { status?: number; expose?: boolean; message: string };
  return expose ? { status, message } : { status: 500, message: 'The server failed to handle the request.' };
}

/** The last resort, for errors outside a page's own rendering. It never shows a stack. */
export function errorHandler(logger: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const { status, message } = describe(error);
    const { requestId } = response.locals;
    if (status >= 500)
      logger.error({ requestId, err: error instanceof ApiError ? error.toJSON() : error }, message);
    if (response.headersSent) return void response.destroy();
    response.status(status).set('Cache-Control', 'no-store');
    if (request.originalUrl.includes(API_SEGMENT)) response.json({ type: 'Error', message });
    else
      response.type('text/plain').send(status >= 500 ? `${message}\nRequest ${requestId}\n` : `${message}\n`);
  };
}
