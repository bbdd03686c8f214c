import http from 'node:http';
import https from 'node:https';
import { createApiClient } from '../api/client';
import type { ApiClient } from '../api/types';
import { API_SEGMENT } from '../api/urls';
import { config } from '../registry/config';

/** The way to the configured backend. No request can make it lead anywhere else. */
export interface BackendLink {
  url: URL;
  agent: http.Agent;
  request: typeof http.request;
  /** The path under which the backend answers as the site at `origin`: its API, or else its files. */
  root(origin: string, api: boolean): string;
  /** The addresses by which the backend's answers may refer to the site. */
  siteUrls(origin: string): string[];
  client(origin: string, headers: () => Record<string, string>): ApiClient;
}

export function createBackendLink(backendUrl: string): BackendLink {
  const url = new URL(backendUrl);
  const sitePath = url.pathname.replace(/\/$/, '');
  const transport = url.protocol === 'https:' ? https : http;
  // Idle sockets are dropped before the backend would drop them, so that a request does not meet a closing one.
  const agent = new transport.Agent({ keepAlive: true, timeout: 4000 });

  function root(origin: string, api: boolean): string {
    const { protocol, hostname, port } = new URL(origin);
    const host = `${protocol.slice(0, -1)}/${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
    const prefix = config.settings.subpathPrefix.replaceAll('/', '/_vh_');
    return `/VirtualHostBase/${host}${sitePath}${api ? API_SEGMENT : ''}/VirtualHostRoot${prefix}`;
  }

  function siteUrls(origin: string): string[] {
    const { subpathPrefix, apiPath } = config.settings;
    return [origin + subpathPrefix, backendUrl, apiPath].filter(Boolean);
  }

  return {
    url,
    agent,
    request: transport.request,
    root,
    siteUrls,
    client: (origin, backendHeaders) =>
      createApiClient({
        base: url.origin + root(origin, true),
        siteUrls: siteUrls(origin),
        backendHeaders,
        timeout: config.settings.apiTimeout,
        agent,
      }),
  };
}
