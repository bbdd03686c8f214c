import { type IncomingHttpHeaders, type OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { Writable } from 'node:stream';
import type { Express, Request, RequestHandler, Response } from 'express';
import { noAnswer } from '../../api/errors';

/** A whole answer, apart from the request that it was made for. */
export interface Answer {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

/** These ask for a part or a form of the answer, and the cache keeps the whole. */
const PARTIAL = /^(if-.+|range|accept-encoding)$/;

/**
 * Runs a handler for a GET, and collects its answer in memory. It goes on if the client hangs up or has been given
 * a stored answer, since others may be waiting for this one.
 */
export function capture(
  handler: RequestHandler,
  request: Request,
  headers: IncomingHttpHeaders,
  locals: Response['locals'],
): Promise<Answer> {
  const own = (value: unknown): PropertyDescriptor => ({ value, writable: true });
  const whole = Object.fromEntries(Object.entries(headers).filter(([name]) => !PARTIAL.test(name)));
  const copy = Object.create(request, {
    headers: own(whole),
    method: own('GET'),
    url: own(request.url),
  }) as Request;
  const response = Object.setPrototypeOf(
    new ServerResponse(copy),
    (request.app as Express).response,
  ) as Response;
  const socket = new Writable({ write: (_chunk, _encoding, done) => done() }).on('error', () => {});
  response.assignSocket(socket as Socket);
  copy.res = response;

  const chunks: Buffer[] = [];
  function write(chunk: unknown): boolean {
    if (typeof chunk === 'string' || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
    return true;
  }
  const finish = response.end.bind(response);
  Object.assign(response, {
    locals: { ...locals },
    write,
    end: (chunk: unknown) => write(chunk) && finish(),
  });

  return new Promise((resolve, reject) => {
    response.on('finish', () => {
      resolve({ status: response.statusCode, headers: response.getHeaders(), body: Buffer.concat(chunks) });
      socket.destroy();
    });
    response.on('close', () => reject(noAnswer('malformed')));
    void handler(copy, response, reject);
  });
}
