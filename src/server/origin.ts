import type { Request } from 'express';
import { config } from '../registry/config';

const HOST = /^(?:[a-z\d_-]+(?:\.[a-z\d_-]+)*\.?|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

/** The origin that the visitor used, or null where the request names no usable host. */
export function readOrigin(request: Request): string | null {
  if (config.settings.publicURL) return new URL(config.settings.publicURL).origin;
  // Express reads both from forwarded headers only where `trust proxy` covers the peer.
  const { host, protocol } = request;
  if (!host || !HOST.test(host) || (protocol !== 'http' && protocol !== 'https')) return null;
  return URL.parse(`${protocol}://${host}`)?.origin ?? null;
}
