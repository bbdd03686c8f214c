import { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestHandler, Response } from 'express';
import Cookies from 'universal-cookie';

const responses = new AsyncLocalStorage<Response>();

/** Lets the components of a page find the request that it answers, and gives middleware its `universalCookies`. */
export const keepRequest: RequestHandler = (request, response, next) => {
  let jar: Cookies | undefined;
  Object.defineProperty(request, 'universalCookies', {
    configurable: true,
    get: () => (jar ??= new Cookies(cookiesOf(response))),
    set: (other: Cookies) => (jar = other),
  });
  responses.run(response, next);
};

export const currentResponse = (): Response | undefined => responses.getStore();

/** The request's `Cookie` header. An answer that has read it must not be cached for other visitors. */
export function cookiesOf(response: Response | undefined): string {
  if (!response) return '';
  // The page cache renders a page again after it has sent the stored one.
  if (!response.headersSent) response.vary('Cookie');
  return response.req.headers.cookie ?? '';
}
