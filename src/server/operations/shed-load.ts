import type { RequestHandler } from 'express';

const RETRY_SECONDS = 5;

/** Refuses at once what would be one request too many. Waiting would only make every page late. */
export function shedLoad(most: number): RequestHandler {
  let open = 0;
  return (_request, response, next) => {
    if (open >= most) {
      response.status(503).set({ 'Retry-After': String(RETRY_SECONDS), 'Cache-Control': 'no-store' });
      return void response.type('text').send('The site is too busy. Try again in a few seconds.\n');
    }
    open += 1;
    response.once('close', () => (open -= 1));
    next();
  };
}
