import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';

/** An answer with a status or headers of its own. The body is JSON, unless it is a buffer or a stream. */
export class Reply {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: OutgoingHttpHeaders = {},
  ) {}
}

export function send(response: ServerResponse, result: unknown): void {
  const { status, body, headers } =
    result instanceof Reply ? result : new Reply(result === undefined ? 204 : 200, result);
  if (body === undefined) {
    response.writeHead(status, headers).end();
  } else if (body instanceof Readable) {
    // A stream that breaks closes the connection, which is all that the client can still be told.
    pipeline(body, response.writeHead(status, headers), () => {});
  } else {
    const bytes = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body));
    response.writeHead(status, {
      'content-type': 'application/json',
      'content-length': bytes.length,
      ...headers,
    });
    response.end(bytes);
  }
}
