import type { Readable } from 'node:stream';
import type { RequestHandler } from 'express';
import { config } from '../registry/config';

/** A client gets longer than the backend, since a phone's connection can stall and then recover. */
const CLIENT_FACTOR = 4;

/** Breaks off a stream whose source sends nothing for `limit` milliseconds. Waiting for a slow reader does not count. */
export function endWhenSilent(source: Readable, limit: number): void {
  if (limit === 0) return;
  const timer = setTimeout(() => (source.isPaused() ? timer.refresh() : source.destroy()), limit);
  const refresh = (): void => void timer.refresh();
  source.on('data', refresh).on('resume', refresh);
  source.on('close', () => clearTimeout(timer));
}

/** Closes the connection of a client that stops sending in the middle of a request's body. */
export const refuseStalledBodies: RequestHandler = (request, response, next) => {
  const { headers, socket } = request;
  const limit = config.settings.apiTimeout * CLIENT_FACTOR;
  if (limit === 0 || !(headers['transfer-encoding'] || Number(headers['content-length']))) return next();
  let received = socket.bytesRead;
  const timer = setInterval(() => {
    // Bytes that are still unread here mean that the server is the slow side.
    const isStalled = socket.bytesRead === received && request.readableLength === 0;
    received = socket.bytesRead;
    if (request.complete || socket.destroyed) return clearInterval(timer);
    if (!isStalled) return;
    clearInterval(timer);
    if (response.headersSent) return void socket.destroy();
    response.on('close', () => request.destroy());
    response.status(408).set('Connection', 'close').type('text').send('The request did not arrive whole.\n');
  }, limit).unref();
  request.on('close', () => clearInterval(timer));
  next();
};
