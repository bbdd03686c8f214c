import type { ClientRequest, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { ApiError, noAnswer } from '../api/errors';
import type { BackendLink } from './backend-link';
import { HttpError } from './errors';

export interface UpstreamCall {
  method: string;
  /** The whole path on the backend, virtual host included. */
  path: string;
  headers: OutgoingHttpHeaders;
  /** Milliseconds that the backend may stay silent before it answers. */
  timeout: number;
  signal?: AbortSignal;
  /** Writes the body and ends the request. A read without one is safe to send again. */
  sendBody?(upstream: ClientRequest): void;
}

/** Sends one request to the backend, and resolves when the head of its answer has arrived. */
export function callBackend(link: BackendLink, call: UpstreamCall): Promise<IncomingMessage> {
  const { sendBody, ...options } = call;
  return new Promise((resolve, reject) => {
    const upstream = link.request(link.url, { ...options, agent: link.agent });
    let isAnswered = false;
    upstream.on('timeout', () => upstream.destroy(noAnswer('timeout')));
    upstream.on('error', (error: NodeJS.ErrnoException) => {
      // Whoever reads the answer sees to a failure from then on.
      if (isAnswered) return;
      if (error instanceof ApiError || error instanceof HttpError) return reject(error);
      const isReset = error.code === 'ECONNRESET' || error.code === 'EPIPE';
      // The backend closed a kept-alive connection just as it was used. Each try uses up one such connection.
      if (isReset && upstream.reusedSocket && !sendBody) return resolve(callBackend(link, call));
      reject(noAnswer(isReset ? 'malformed' : 'unreachable'));
    });
    upstream.on('response', (answer) => {
      isAnswered = true;
      upstream.setTimeout(0);
      resolve(answer);
    });
    if (sendBody) sendBody(upstream);
    else upstream.end();
  });
}
