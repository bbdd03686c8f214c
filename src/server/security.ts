import type { RequestHandler } from 'express';
import { config } from '../registry/config';
import { HttpError } from './errors';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/** Browsers say where a request comes from. Programs do not, and have no ambient cookie to abuse. */
export const refuseCrossSiteWrites: RequestHandler = (request, response, next) => {
  if (SAFE_METHODS.has(request.method)) return next();
  const { origin, 'sec-fetch-site': site } = request.headers;
  const foreign = site
    ? site !== 'same-origin' && site !== 'none'
    : origin !== undefined && origin !== response.locals.origin;
  if (foreign) throw new HttpError(403, 'Changes can only be sent from this site.');
  next();
};

export const securityHeaders: RequestHandler = (_request, response, next) => {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Referrer-Policy', 'strict-origin-when-cross-origin');
  next();
};

/** A page's policy, with the sources that add-ons added. Undefined where the site has switched it off. */
export function pagePolicy(assetOrigin?: string): ((nonce: string) => string) | undefined {
  const added = config.settings.contentSecurityPolicy;
  if (!added) return undefined;
  const assets = assetOrigin ? [assetOrigin] : [];
  const policy: Record<string, string[]> = {
    'default-src': ["'self'"],
    // No 'self': a file that an editor uploaded is on this origin too.
    'script-src': ["'nonce-*'", "'strict-dynamic'"],
    // Stored blocks carry style attributes, and editors embed images, videos and maps from anywhere.
    'style-src': ["'self'", "'unsafe-inline'", ...assets],
    'img-src': ["'self'", 'data:', 'blob:', 'https:', ...assets],
    'media-src': ["'self'", 'blob:', 'https:'],
    'frame-src': ["'self'", 'https:'],
    'font-src': ["'self'", 'data:', ...assets],
    'connect-src': ["'self'", ...assets, ...assets.map((origin) => origin.replace('http', 'ws'))],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'frame-ancestors': ["'self'"],
  };
  for (const [directive, sources] of Object.entries(added)) {
    policy[directive] = [...(policy[directive] ?? []).filter((source) => source !== "'none'"), ...sources];
  }
  const text = Object.entries(policy)
    .map(([directive, sources]) => [directive, ...sources].join(' '))
    .join('; ');
  return (nonce) => text.replace('nonce-*', `nonce-${nonce}`);
}

/** For uploaded files: an SVG or HTML file that is opened directly gets no scripts and no origin. */
export const FILE_POLICY =
  "sandbox; default-src 'none'; img-src 'self' data:; media-src 'self'; style-src 'unsafe-inline'";
