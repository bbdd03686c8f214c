import type { Request, RequestHandler, Response } from 'express';
import { type Answer, capture } from './capture';
import { isRefusal, isShareable, type Target, targetOf } from './policy';
import { createAnswerStore, type Entry, entryFor } from './store';
import { EVERYTHING, stopWatchingAddress, traitsOf, variantOf, watchOf } from './traits';

/** `shared` waited for another request's answer. */
export type Outcome = 'hit' | 'stale' | 'shared' | 'miss';

export interface VisitorCacheOptions {
  seconds: number;
  bytes: number;
  onOutcome?(outcome: Outcome): void;
}

export interface VisitorCache {
  /** Answers visitors from memory where it can, and through `handler` otherwise. */
  around(handler: RequestHandler): RequestHandler;
  clear(): void;
}

/** For this long past its time, an answer is served at once and refreshed behind the visitor's back. */
const REFRESH_WINDOW = 10 * 60_000;
/** For this long, it is served when the backend fails. */
const OUTAGE_WINDOW = 24 * 3_600_000;

interface Fill {
  answer: Answer | Entry;
  /** What the answer depends on, and its request's values of that. Null if it is for that request alone. */
  fits: { traits: string[]; variant: string } | null;
}

function send(request: Request, response: Response, answer: Answer | Entry, outcome: Outcome): void {
  const { vary, 'transfer-encoding': _chunked, 'set-cookie': cookies, ...headers } = answer.headers;
  for (const [name, value] of Object.entries(headers))
    if (value !== undefined) response.setHeader(name, value);
  if (cookies) response.append('Set-Cookie', cookies);
  if (response.hasHeader('Set-Cookie')) response.setHeader('Cache-Control', 'private, no-store');
  response.status(answer.status).vary([String(vary ?? ''), 'Accept-Encoding'].filter(Boolean).join());
  response.setHeader(
    'Cache-Status',
    `Portico; ${outcome === 'hit' || outcome === 'stale' ? 'hit' : 'fwd=miss'}`,
  );
  let { body } = answer;
  if ('encoded' in answer) {
    response.setHeader('Age', Math.floor((Date.now() - answer.storedAt) / 1000));
    const encoding = (['br', 'gzip'] as const).find(
      (name) => answer.encoded[name] && request.acceptsEncodings(name),
    );
    if (encoding) response.setHeader('Content-Encoding', encoding);
    body = (encoding && answer.encoded[encoding]) || body;
  }
  if (answer.status === 200 && request.fresh) {
    for (const name of ['Content-Length', 'Content-Encoding', 'Content-Type']) response.removeHeader(name);
    return void response.status(304).end();
  }
  response.setHeader('Content-Length', body.length).end(body);
}

/** Keeps visitors' pages and API answers in memory, compressed. docs/deployment.md has the rules. */
export function createVisitorCache({ seconds, bytes, onOutcome }: VisitorCacheOptions): VisitorCache {
  const store = createAnswerStore(bytes);
  /** The answers being made, by key. One that is taken out of here may be outdated, and is then not kept. */
  const underWay = new Map<string, { item: string; fill: Promise<Fill> }>();

  function forget(item: string): void {
    store.forget(item);
    for (const [key, other] of underWay) if (other.item === item) underWay.delete(key);
  }

  const keyFor = ({ address }: Target, request: Request): string =>
    address + variantOf(store.traitsAt(address), request);

  function startFill(
    handler: RequestHandler,
    target: Target,
    key: string,
    request: Request,
    response: Response,
  ): Promise<Fill> {
    const isCurrent = (): boolean => underWay.get(key) === mine;
    async function make(): Promise<Fill> {
      const answer = await capture(handler, request, watchOf(request).headers, response.locals);
      if (isRefusal(answer) && target.isItem) forget(target.item);
      const found = traitsOf(answer, request, target.isPage);
      // An add-on's component may have set a cookie on the real response.
      if (!isShareable(answer) || found.includes(EVERYTHING) || response.hasHeader('Set-Cookie')) {
        if (answer.status < 500) store.delete(key);
        return { answer, fits: null };
      }
      const traits = store.learn(target.address, found);
      const fits = { traits, variant: variantOf(traits, request) };
      if (isRefusal(answer)) store.delete(key);
      if (answer.status !== 200) return { answer, fits };
      const entry = await entryFor(answer, target.item);
      if (isCurrent()) store.set(target.address + fits.variant, entry);
      return { answer: entry, fits };
    }
    const mine = { item: target.item, fill: make().finally(() => isCurrent() && underWay.delete(key)) };
    underWay.set(key, mine);
    return mine.fill;
  }

  /** Waits for an answer that is being made, if that turns out to fit this request too. Else makes its own. */
  async function obtain(
    handler: RequestHandler,
    target: Target,
    request: Request,
    response: Response,
  ): Promise<[Answer, Outcome]> {
    // The first wait can end in learning what the answer depends on. The second is among requests that are alike.
    for (let round = 0; round < 2; round += 1) {
      const other = underWay.get(keyFor(target, request));
      if (!other) break;
      const { answer, fits } = await other.fill;
      if (fits && fits.variant === variantOf(fits.traits, request)) return [answer, 'shared'];
    }
    return [(await startFill(handler, target, keyFor(target, request), request, response)).answer, 'miss'];
  }

  async function answerFor(
    handler: RequestHandler,
    target: Target,
    request: Request,
    response: Response,
  ): Promise<[Answer, Outcome]> {
    const key = keyFor(target, request);
    const entry = store.get(key);
    const overdue = entry ? Date.now() - entry.storedAt - seconds * 1000 : Infinity;
    if (entry && overdue < 0) return [entry, 'hit'];
    if (entry && overdue < REFRESH_WINDOW) {
      // A failure leaves the entry as it is, which is what an outage calls for.
      if (!underWay.has(key)) startFill(handler, target, key, request, response).catch(() => {});
      return [entry, 'stale'];
    }
    const fallback = (): [Answer, Outcome] | undefined =>
      entry && overdue < OUTAGE_WINDOW && store.get(key) === entry ? [entry, 'stale'] : undefined;
    try {
      const obtained = await obtain(handler, target, request, response);
      return (obtained[0].status >= 500 && fallback()) || obtained;
    } catch (error) {
      const stale = fallback();
      if (stale) return stale;
      throw error;
    }
  }

  return {
    clear() {
      store.clear();
      underWay.clear();
    },
    around: (handler) => async (request, response, next) => {
      const target = targetOf(request, response);
      if (!target) return handler(request, response, next);
      stopWatchingAddress(request);
      const [answer, outcome] = await answerFor(handler, target, request, response);
      onOutcome?.(outcome);
      send(request, response, answer, outcome);
    },
  };
}
