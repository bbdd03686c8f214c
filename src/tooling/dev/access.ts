import type { IncomingHttpHeaders } from 'node:http';

/** The origins of the site and of its asset server, under each name that the developer may open them by. */
export function developmentOrigins(assetUrl: string, env: NodeJS.ProcessEnv): Set<string> {
  const assets = new URL(assetUrl);
  const hosts = [assets.hostname, 'localhost', '127.0.0.1', '[::1]'];
  const ports = [env.PORT || '3000', assets.port];
  const urls = hosts.flatMap((host) => ports.map((port) => `http://${host}:${port}`));
  return new Set([...urls, assetUrl, env.RAZZLE_PUBLIC_URL || assetUrl].map((url) => new URL(url).origin));
}

/** Whether a request may read the source: no other site in the developer's browser may, by any kind of request. */
export function isOwnRequest(headers: IncomingHttpHeaders, origins: Set<string>): boolean {
  // A name that only resolves to this machine is another site's.
  if (![...origins].some((origin) => new URL(origin).host === headers.host)) return false;
  const sender = headers.origin ?? headers.referer;
  if (sender) return origins.has(URL.parse(sender)?.origin ?? '');
  return !['cross-site', 'same-site'].includes(String(headers['sec-fetch-site']));
}
