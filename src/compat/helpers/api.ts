import type { Request } from 'express';
import { createApiClient } from '../../api/client';
import { SESSION_COOKIE } from '../../api/token';
import type { ApiClient, Operation, RequestOptions } from '../../api/types';
import { API_SEGMENT } from '../../api/urls';
import { config } from '../../registry/config';
import { currentResponse } from '../request.server';

function browserClient(): ApiClient {
  const { publicURL, apiPath, apiTimeout } = config.settings;
  // Scripts see this cookie only under `readableToken`. Otherwise the server adds the header.
  const token = new RegExp(`(?:^|; )${SESSION_COOKIE}=([^;]+)`).exec(document.cookie)?.[1];
  return createApiClient({
    base: publicURL + API_SEGMENT,
    siteUrls: [publicURL, apiPath],
    timeout: apiTimeout * 2,
    backendHeaders: (): Record<string, string> => (token ? { Authorization: `Bearer ${token}` } : {}),
  });
}

function serverClient(request?: Request): ApiClient {
  const client = request?.res?.locals.api ?? currentResponse()?.locals.publicApi;
  if (!client) throw new Error('On the server, Api works only while a request is being answered.');
  return client;
}

/** Calls the backend without the store. On the server it does so as the user of `request`, or else as a visitor. */
export class Api {
  constructor(private readonly request?: Request) {}

  private call(op: Operation): (path: string, options?: RequestOptions) => Promise<unknown> {
    return async (path, options) =>
      (__SERVER__ ? serverClient(this.request) : browserClient()).request({ ...options, op, path });
  }

  get = this.call('get');
  post = this.call('post');
  put = this.call('put');
  patch = this.call('patch');
  del = this.call('del');
}
