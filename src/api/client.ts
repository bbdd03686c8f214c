import type { Agent } from 'node:http';
import { ApiError, noAnswer, refusal } from './errors';
import { parseAnswer } from './parse';
import { timeoutFor } from './patience';
import { type RawResponse, send } from './transport';
import type { ApiClient, ApiRequest, Operation, RequestOptions } from './types';
import { API_SEGMENT, encodePath, pathBelow, withQuery } from './urls';

export interface ApiClientOptions {
  /** The URL that paths are appended to. */
  base: string;
  /** Addresses that mean "this site". In answers they become app paths. */
  siteUrls: string[];
  /** Headers for the backend alone, such as the user's token. No other origin gets them. */
  backendHeaders?: () => Record<string, string>;
  /** Milliseconds that a read may take. A write gets at least ten minutes. */
  timeout?: number;
  agent?: Agent;
}

const MAX_REDIRECTS = 5;
const PREFETCH_LIFETIME = 10_000;

function parseBody({ status, headers, text }: RawResponse, siteUrls: string[]): unknown {
  if (!text) return undefined;
  if (!/json/.test(headers['content-type'] ?? '')) return status < 400 ? text : undefined;
  try {
    return parseAnswer(text, siteUrls);
  } catch {
    if (status < 400) throw noAnswer('malformed');
    return undefined;
  }
}

export function createApiClient(options: ApiClientOptions): ApiClient {
  const { base, siteUrls, backendHeaders, timeout, agent } = options;
  const prefetched = new Map<string, { until: number; answer: Promise<RawResponse> }>();

  /** The path on this site that an address means, or null for another site's. */
  function sitePath(address: string): string | null {
    if (!/^https?:\/\//i.test(address)) return `/${address.replace(/^\/+/, '')}`;
    const path = [base, ...siteUrls].map((url) => pathBelow(url, address)).find((found) => found !== null);
    return path ? (pathBelow(API_SEGMENT, path) ?? path) : null;
  }

  function urlOf({ path: address, params }: ApiRequest): { url: string; own: boolean } {
    const path = sitePath(address);
    if (path === null) return { url: withQuery(address, params), own: false };
    const [, pathname = '', query = ''] = /^([^?#]*)(\?[^#]*)?/.exec(path) ?? [];
    // Resolving dot segments against a root of their own keeps them from climbing out of the site.
    const contained = new URL(`http://site${encodePath(pathname)}`).pathname;
    return { url: withQuery(base + contained + query, params), own: true };
  }

  function start(request: ApiRequest): Promise<RawResponse> {
    const { url, own } = urlOf(request);
    if (request.op !== 'get') prefetched.clear();
    const early = prefetched.get(url);
    prefetched.delete(url);
    if (early && early.until > Date.now()) return early.answer;
    const headers = { Accept: 'application/json', ...(own && backendHeaders?.()), ...request.headers };
    // An upload takes as long as the line needs.
    const limit = request.timeout ?? (request.onProgress ? 0 : timeoutFor(request.op, url, timeout));
    return send({ ...request, url, headers, timeout: limit, agent: own ? agent : undefined });
  }

  async function request<Result>(sent: ApiRequest, redirects = 0): Promise<Result> {
    const response = await start(sent);
    const { status, headers, location } = response;
    const followed = status < 300 || status >= 400;
    if (location && (sent.checkUrl || !followed)) {
      const own = urlOf(sent);
      const absolute = new URL(location, own.own ? siteUrls[0] : own.url).href;
      // An editor can make the backend redirect anywhere, such as to a host that only this server can reach.
      const leavesSite = own.own && !(/^https?:/.test(absolute) && sitePath(absolute));
      if (!sent.checkUrl && !leavesSite && sent.op === 'get' && redirects < MAX_REDIRECTS) {
        return request({ ...sent, path: absolute, params: undefined }, redirects + 1);
      }
      const target = sitePath(absolute) ?? absolute;
      const message = 'The item has moved.';
      throw new ApiError({ status: followed ? 302 : status, code: 'moved', message, location: target });
    }
    const body = parseBody(response, siteUrls);
    if (status >= 400) throw refusal(status, body, response.text);
    return (sent.fullResponse ? { status, headers, body } : body) as Result;
  }

  const call =
    (op: Operation) =>
    <Result>(path: string, options?: RequestOptions): Promise<Result> =>
      request({ ...options, op, path });

  return {
    request: (sent) => request(sent),
    get: call('get'),
    post: call('post'),
    put: call('put'),
    patch: call('patch'),
    del: call('del'),
    prefetch(sent) {
      const now = Date.now();
      for (const [url, { until }] of prefetched) if (until <= now) prefetched.delete(url);
      const { url } = urlOf(sent);
      if (prefetched.has(url)) return;
      const answer = start(sent);
      prefetched.set(url, { until: now + PREFETCH_LIFETIME, answer });
      answer.catch(() => prefetched.delete(url));
    },
  };
}
