// Which requests the cache may answer, which answers it may keep, and which requests change content.
import type { Request, Response } from 'express';
import { FILE_PATH, unescaped } from '../../api/urls';
import { apiPathOf } from '../proxy';
import type { Answer } from './capture';
import { EVERYTHING, watchOf } from './traits';

/** An item, or one of the endpoints that pages read. Another, such as a login's, may answer anew each time. */
const SHARED_READ =
  /^([^@]*?)(\/@(actions|breadcrumbs|comments|navigation|navroot|querystring|querystring-search|search|site|translations))?\/?$/;

/** Requests that are no GET, and yet change nothing that a visitor sees. */
const IDLE_WRITE =
  /\/(@(querystring-search|lock|login[\w-]*|logout[\w-]*|email-notification)|login|logout|contact-form|register|passwordreset)\/?$/;

export interface Target {
  /** Origin, path and query. */
  address: string;
  /** The path of the item that the answer is about. */
  item: string;
  /** Whether the answer is the item itself, so that a refusal says that the item is private or gone. */
  isItem: boolean;
  isPage: boolean;
}

/** Null for a request that the cache has no part in: any but a visitor's read of a page or of the API. */
export function targetOf(request: Request, response: Response): Target | null {
  const { headers, read } = watchOf(request);
  if (request.method !== 'GET' && request.method !== 'HEAD') return null;
  if (response.locals.token || headers.authorization || headers.prefer || response.hasHeader('Set-Cookie'))
    return null;
  if (read.has(EVERYTHING) || FILE_PATH.test(request.path)) return null;
  const apiPath = apiPathOf(request)?.replace(/\?.*/s, '');
  if (apiPath !== undefined && !headers.accept?.includes('application/json')) return null;
  const [found, item = '', endpoint] = SHARED_READ.exec(unescaped(apiPath ?? request.path)) ?? [];
  if (found === undefined) return null;
  return {
    address: response.locals.origin + request.url,
    item,
    isItem: !endpoint,
    isPage: apiPath === undefined,
  };
}

/** Whether an answer may go to anyone but the client that it was made for. */
export function isShareable({ status, headers }: Answer): boolean {
  return (
    !headers['set-cookie'] && (status !== 200 || !/private|no-store/.test(String(headers['cache-control'])))
  );
}

/** Whether the backend has said that there is nothing for a visitor here, as opposed to failing. */
export const isRefusal = ({ status }: Answer): boolean => status >= 300 && status < 500 && status !== 429;

export function mayChangeContent({ method, path }: Request): boolean {
  return !/^(GET|HEAD|OPTIONS)$/.test(method) && !IDLE_WRITE.test(path);
}
