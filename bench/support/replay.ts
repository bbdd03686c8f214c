import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { send, serve, type Served } from './http';

interface Recording {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

async function forward(origin: string, request: IncomingMessage, body: Buffer): Promise<Recording> {
  const { method, url: path, headers: sent } = request;
  const answer = await send(origin, { method, path, headers: sent }, body);
  const {
    'transfer-encoding': _chunked,
    connection: _connection,
    'content-length': _length,
    ...headers
  } = answer.headers;
  return { status: answer.statusCode ?? 502, headers, body: await buffer(answer) };
}

export interface Replay extends Served {
  /** The API calls received. Callers empty it. */
  calls: string[];
}

/** Stands in for Plone: asks it each question once, and answers from memory after that. */
export async function startReplay(plone: string): Promise<Replay> {
  const { origin, pathname } = new URL(plone);
  const recordings = new Map<string, Promise<Recording>>();
  const server = await serve(async (request, response) => {
    const { method, url = '' } = request;
    const sent = await buffer(request);
    const key = `${method} ${url} ${sent}`;
    if (!url.includes('/@@') && replay.calls.length < 1000) replay.calls.push(url);
    const recording = recordings.get(key) ?? forward(origin, request, sent);
    recordings.set(key, recording);
    const { status, headers, body } = await recording;
    response.writeHead(status, { ...headers, 'content-length': body.length }).end(body);
  });
  const replay: Replay = { ...server, url: server.url + pathname, calls: [] };
  return replay;
}

/** What a web server in front would do. Volto compresses nothing itself, so both frontends get gzip from here. */
export function startGzipFront(frontend: string): Promise<Served> {
  const assets = new Map<string | undefined, Recording>();
  return serve(async (request, response) => {
    request.headers['accept-encoding'] = 'identity';
    let answer = assets.get(request.url);
    if (!answer) {
      answer = await forward(frontend, request, await buffer(request));
      if (/text|json|javascript|svg/.test(String(answer.headers['content-type']))) {
        answer = {
          ...answer,
          headers: { ...answer.headers, 'content-encoding': 'gzip' },
          body: gzipSync(answer.body),
        };
      }
      if (request.url?.startsWith('/static/')) assets.set(request.url, answer);
    }
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
}
