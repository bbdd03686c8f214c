import { randomUUID } from 'node:crypto';
import type { BlockList } from 'node:net';
import type { RequestHandler } from 'express';
import type { Logger } from 'pino';
import { HttpError } from '../errors';
import { mayChangeContent } from './policy';

export interface PurgingOptions {
  /** Empties this process's caches. */
  clear(): void;
  /** The clients whose PURGE requests are honoured. */
  purgeFrom?: BlockList;
  /** Caches in front of Portico, each of which is sent a PURGE. */
  purgeUrls: string[];
  redisUrl?: string;
  logger: Logger;
}

const CHANNEL = 'portico:purge';
const PURGE_TIMEOUT = 5000;

/** Runs `work` now, or once more after the run under way. Plone sends a purge for each of an item's addresses. */
function oneAtATime(work: () => Promise<unknown>): () => void {
  let state: 'idle' | 'running' | 'again' = 'idle';
  async function run(): Promise<void> {
    do {
      state = 'running';
      await work();
    } while ((state as string) === 'again');
    state = 'idle';
  }
  return () => void (state === 'idle' ? run() : (state = 'again'));
}

/** Listens for other replicas' purges, and gives a function that tells them of one. */
async function joinReplicas(
  url: string,
  onPurge: () => void,
  logger: Logger,
): Promise<() => Promise<unknown>> {
  const { Redis } = await import('ioredis');
  const me = randomUUID();
  // Without a limit on tries, a purge waits for the connection to come back.
  const connect = () => new Redis(url, { maxRetriesPerRequest: null });
  const [speaker, listener] = [connect(), connect()];
  let isDown = false;
  speaker.on('error', () => {});
  listener.on('error', ({ message }: Error) => {
    if (!isDown)
      logger.error({ reason: message }, 'Redis cannot be reached, so replicas do not purge each other');
    isDown = true;
  });
  listener.on('message', (_channel, sender) => sender === me || onPurge());
  // Purges may have been missed while there was no connection.
  listener.on('ready', () => {
    isDown = false;
    listener.subscribe(CHANNEL).then(onPurge, () => {});
  });
  return () => speaker.publish(CHANNEL, me).catch(() => {});
}

/**
 * Purges when a write has been answered, and takes PURGE requests. Any write may show in any listing or menu, so a
 * purge always takes everything.
 */
export function createPurging({
  clear,
  purgeFrom,
  purgeUrls,
  redisUrl,
  logger,
}: PurgingOptions): RequestHandler {
  async function purgeOuter(url: string): Promise<void> {
    const outcome = await fetch(url, { method: 'PURGE', signal: AbortSignal.timeout(PURGE_TIMEOUT) }).then(
      async (answer) => (await answer.body?.cancel(), answer.ok ? undefined : `status ${answer.status}`),
      (error: Error) => error.message,
    );
    if (outcome) logger.error({ url, reason: outcome }, 'A cache could not be purged');
  }
  const purgeAllOuter = oneAtATime(() => Promise.all(purgeUrls.map(purgeOuter)));

  // Every replica purges the outer caches after itself, so that none is filled again from one that is behind.
  function purgeHere(): void {
    clear();
    purgeAllOuter();
  }
  const replicas = redisUrl ? joinReplicas(redisUrl, purgeHere, logger) : undefined;
  const tellReplicas = oneAtATime(async () => (await replicas)?.());
  function purge(): void {
    purgeHere();
    tellReplicas();
  }

  return (request, response, next) => {
    if (request.method === 'PURGE') {
      const ip = request.ip ?? '';
      // Behind a proxy that is not trusted, every client has the proxy's address.
      const isMasked = !!request.headers['x-forwarded-for'] && request.ips.length === 0;
      if (isMasked || !purgeFrom?.check(ip, ip.includes(':') ? 'ipv6' : 'ipv4'))
        throw new HttpError(403, 'Only the addresses in PORTICO_PURGE_FROM may purge.');
      purge();
      return void response.type('text').send('Purged\n');
    }
    if (mayChangeContent(request)) {
      const { writeHead } = response;
      // Before the answer leaves, so that whoever has it finds the change. A 4xx says that nothing was changed.
      response.writeHead = function (this: typeof response, ...args: Parameters<typeof writeHead>) {
        if (args[0] < 400 || args[0] >= 500) purge();
        return writeHead.apply(this, args);
      } as typeof writeHead;
      // A write may be carried out although its client has gone.
      const isUser = !!(response.locals.token || request.headers.authorization);
      response.on('close', () => isUser && !response.headersSent && purge());
    }
    next();
  };
}
