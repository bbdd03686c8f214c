import type { Agent, ClientRequest } from 'node:http';
import type { Response, default as Superagent } from 'superagent';
import { noAnswer } from './errors';
import type { ApiRequest } from './types';

export interface RawResponse {
  status: number;
  headers: Record<string, string>;
  text: string;
  /** Where a redirect points or, in a browser, where it led. */
  location?: string;
}

export interface Sending extends ApiRequest {
  url: string;
  agent?: Agent;
}

interface Failure {
  code?: string;
  timeout?: number;
}

/** Superagent's Node parser interface. Keeps the body as text, for `parseAnswer`. */
function keepText(response: Response, done: (error: Error | null, body: unknown) => void): void {
  const chunks: Buffer[] = [];
  response.on('data', (chunk: Buffer) => chunks.push(chunk));
  response.on('end', () => {
    response.text = String(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks));
    done(null, undefined);
  });
}

function locationOf(response: Response, url: string): string | undefined {
  const xhr = response.xhr as XMLHttpRequest | undefined;
  if (!xhr) return response.status >= 300 && response.status < 400 ? response.headers.location : undefined;
  const led = xhr.responseURL;
  return led && new URL(led).pathname !== new URL(url, led).pathname ? led : undefined;
}

/** Loaded with the first request, so that a visitor who reads one page never downloads it. */
let superagent: typeof Superagent | undefined;

/** Sends one request. A write is never sent again, since one that seems to have failed may have happened. */
export async function send(sending: Sending): Promise<RawResponse> {
  const { op, url, data, headers = {}, type, timeout, signal, onProgress, agent } = sending;
  superagent ??= (await import(/* webpackChunkName: "superagent" */ 'superagent')).default;
  if (signal?.aborted) throw noAnswer('aborted');

  const request = superagent(op === 'del' ? 'DELETE' : op.toUpperCase(), url).ok(() => true);
  request.set(headers);
  if (timeout) request.timeout(timeout);
  if (typeof XMLHttpRequest === 'undefined')
    request
      .agent(agent as Agent)
      .redirects(0)
      .buffer(true)
      .parse(keepText);
  else request.parse(() => undefined);
  if (type) request.type(type);
  if (data !== undefined) request.send(data as object);
  if (onProgress) {
    request.on('progress', ({ direction, loaded, total = 0 }) => {
      if (direction === 'upload') onProgress(loaded, total);
    });
  }

  const abort = (): void => void request.abort();
  signal?.addEventListener('abort', abort);
  try {
    const response = await request;
    const { status, headers, text = '' } = response;
    return { status, headers, text, location: locationOf(response, url) };
  } catch (error) {
    if (signal?.aborted) throw noAnswer('aborted');
    const { timeout, code } = error as Failure;
    if (timeout) throw noAnswer('timeout');
    // The backend closed a kept-alive connection just as it was used. Each try uses up one such connection.
    const isStale = code === 'ECONNRESET' && (request.req as ClientRequest | undefined)?.reusedSocket;
    if (isStale && op === 'get') return send(sending);
    throw noAnswer(code === 'ECONNRESET' || code?.startsWith('HPE_') ? 'malformed' : 'unreachable');
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}
