import type { Request, RequestHandler, Response } from 'express';
import type { ApiClient, BlocksContainer, Content, SiteActions } from '../../api/types';
import { API_SEGMENT, joinPath, pathBelow, unescaped } from '../../api/urls';
import { isRecord } from '../../forms/values';
import type { BackendLink } from '../backend-link';
import { HttpError } from '../errors';
import { apiPathOf, relay } from '../proxy';
import { identityHeaders } from '../request-context';
import { keepsEmptiedTeaser, withHiddenParts } from './hidden';
import { itemOf, readIfUnchanged, revisionOf, type TaggedItem } from './revision';
import { readStoredBlocks } from './stored-blocks';
import { createTurns } from './turns';
import { readWholeBody } from './whole-body';

/** Milliseconds that a write waits for the one before it: as long as that may take, or only briefly. */
const LONG_WAIT = 600_000;
const SHORT_WAIT = 5000;
const REMEMBERED_ADDS = 10_000;
const IDEMPOTENCY_KEY = /^[\w-]{16,100}$/;

/** One request about an item, with the backend as its sender sees it. */
interface Exchange {
  request: Request;
  response: Response;
  path: string;
  api: ApiClient;
}

function readItem({ api, path }: Exchange): Promise<Content> {
  return api.get(path, { params: { include_items: false }, headers: { Prefer: 'revision' } });
}

function takeBody({ request, api, path }: Exchange): Promise<Buffer> {
  return readWholeBody(request, async () => {
    const { user = [] } = await api.get<Partial<SiteActions>>(joinPath(path, '@actions'));
    return user.some(({ id }) => id === 'logout');
  });
}

function parse(body: Buffer): Record<string, unknown> {
  try {
    const json: unknown = JSON.parse(body.toString());
    if (isRecord(json)) return json;
  } catch {
    // Refused below, like any other body that is no object.
  }
  throw new HttpError(400, 'The body must be a JSON object.');
}

/** The body to pass on, provided that the item is still as `tag` says. */
async function checkedBody(exchange: Exchange, tag: string, body: Buffer): Promise<Buffer> {
  const changes = parse(body);
  const { blocks } = changes as BlocksContainer;
  // This is read before the comparison, which then vouches for it too.
  const stored = isRecord(blocks) && (await readStoredBlocks(exchange.api, exchange.path));
  const item = await readIfUnchanged(tag, () => readItem(exchange));
  if (!item) throw new HttpError(412, 'The item has changed since it was read. Nothing was saved.');
  if (!isRecord(blocks)) return body;
  if (stored)
    return Buffer.from(JSON.stringify({ ...changes, blocks: withHiddenParts(blocks, item.blocks, stored) }));
  if (!keepsEmptiedTeaser(blocks, item.blocks)) return body;
  throw new HttpError(
    409,
    'This save would erase the target of a teaser, which the backend hides from this user.',
  );
}

/**
 * Gives any backend what safe saving needs. A read with `Prefer: revision` gets a tag, a PATCH with that tag in
 * `If-Match` is refused once the item has changed, and a POST with an `Idempotency-Key` adds its item once.
 * A backend that makes tags of its own is left to compare them.
 */
export function guardSaves(link: BackendLink): RequestHandler {
  const inTurn = createTurns(LONG_WAIT);
  const soonInTurn = createTurns(SHORT_WAIT);
  /** The path of the item that each key made, oldest first. */
  const added = new Map<string, string>();

  async function read(exchange: Exchange): Promise<void> {
    const item = await readItem(exchange);
    if (!isRecord(item)) throw new HttpError(400, 'Only a content item has a revision.');
    exchange.response.set('Cache-Control', 'no-store').json({ '@revision': revisionOf(item), ...item });
  }

  async function save(exchange: Exchange, tag: string, { key, isVersioned }: TaggedItem): Promise<void> {
    const { request, response } = exchange;
    // A body can take minutes to arrive, and the comparison is only worth something right before the write.
    const body = await takeBody(exchange);
    delete request.headers['if-match'];
    const write = async (): Promise<unknown> =>
      relay(link, request, response, await checkedBody(exchange, tag, body));
    if (!isVersioned) return void (await inTurn(key, write));
    // A stalled save need not hold up a colleague's here: its form restores from the history what it overwrites.
    // The same user's next try must wait, since that form would stop looking once the try had succeeded.
    const sender = request.headers.authorization ?? response.locals.token;
    await inTurn(`${key} ${sender}`, () => soonInTurn(key, write));
  }

  async function add(exchange: Exchange, key: string): Promise<void> {
    const { request, response } = exchange;
    if (!IDEMPOTENCY_KEY.test(key))
      throw new HttpError(400, 'An Idempotency-Key has 16 to 100 letters, digits, "-" or "_".');
    const body = await takeBody(exchange);
    await inTurn(`add ${key}`, async () => {
      const path = added.get(key);
      if (path)
        return void response.set('Cache-Control', 'no-store').json(await readItem({ ...exchange, path }));
      const { statusCode, headers } = await relay(link, request, response, body);
      // Only a path is kept. The address names this request's `Host`, which the next one must not make us call.
      const made = link
        .siteUrls(response.locals.origin)
        .map((url) => pathBelow(url, headers.location ?? ''))
        .find(Boolean);
      if (statusCode !== 201 || !made) return;
      added.set(key, pathBelow(API_SEGMENT, made) ?? made);
      if (added.size > REMEMBERED_ADDS) added.delete(added.keys().next().value as string);
    });
  }

  return async (request, response, next) => {
    const { method, headers } = request;
    const [tag = '', addKey] = [headers['if-match'], request.get('Idempotency-Key')];
    const item = itemOf(tag);
    const path = apiPathOf(request)?.replace(/\?.*/s, '');
    // Endpoints and views are no items, and a download must not be read into memory.
    if (path === undefined || /\/(@|\+\+)/.test(unescaped(path))) return next();
    const exchange = (): Exchange => {
      const api = link.client(response.locals.origin, () => ({
        ...identityHeaders(request, response),
        ...(headers.authorization && { Authorization: headers.authorization }),
        ...(headers['accept-language'] && { 'Accept-Language': headers['accept-language'] }),
      }));
      return { request, response, path, api };
    };
    if (method === 'GET' && headers.prefer === 'revision') await read(exchange());
    else if (method === 'PATCH' && item) await save(exchange(), tag, item);
    else if (method === 'POST' && addKey !== undefined) await add(exchange(), addKey);
    else next();
  };
}
