import type { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestHandler, Response } from 'express';

let responses: AsyncLocalStorage<Response> | undefined;

/** Lets the components of a page read the cookies of the request that it answers. */
export const keepRequest: RequestHandler = (_request, response, next) => {
  responses ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  responses.run(response, next);
};

/** The request's `Cookie` header. A page that has read it must not be cached for other visitors. */
export function requestCookies(): string {
  const response = responses?.getStore();
  if (!response || response.headersSent) return '';
  response.vary('Cookie');
  return response.req.headers.cookie ?? '';
}
