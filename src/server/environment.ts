import type { BlockList } from 'node:net';
import path from 'node:path';
import type { RuntimeSettings } from '../config';
import { readAddresses, readUrls } from './operations/settings';

export interface Environment {
  host: string;
  port: number;
  /** The Plone site. Undefined means the embedded backend. */
  backendUrl?: string;
  runtime: RuntimeSettings;
  dataDir: string;
  adminPassword?: string;
  /** Express's `trust proxy`: the addresses whose forwarded headers count. */
  trustProxy: string | false;
  apiTimeout?: number;
  /** Seconds that a shared cache may serve a visitor's page, and that the site's settings are kept. */
  cacheSeconds: number;
  /** The memory for visitors' answers. Zero leaves caching to other servers. */
  cacheBytes: number;
  purgeFrom?: BlockList;
  purgeUrls: string[];
  redisUrl?: string;
  /** Pages that may be in the making at once. */
  mostRenders: number;
  /** Where Prometheus finds the metrics. Undefined: nowhere. */
  metrics?: { host: string; port: number };
  logLevel: string;
  /** Takes the place of the site's own `robots.txt`, as on a staging site. */
  robotsText?: string;
}

type Variables = Record<string, string | undefined>;

function readUrl(variables: Variables, name: string): string | undefined {
  const value = variables[name];
  if (!value) return undefined;
  const url = URL.parse(value);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.search || url.hash) {
    throw new Error(
      `${name} must be an http or https URL with no login or query, such as http://127.0.0.1:8080/Plone.`,
    );
  }
  return url.href.replace(/\/+$/, '');
}

function readNumber(variables: Variables, name: string, max: number): number | undefined {
  const value = variables[name];
  if (!value) return undefined;
  if (!/^\d+$/.test(value) || Number(value) > max) {
    throw new Error(`${name} must be a whole number from 0 to ${max}, but it is "${value}".`);
  }
  return Number(value);
}

function readPrefix(value = ''): string {
  const prefix = value.replace(/^\/*/, '/').replace(/\/+$/, '');
  if (!/^(\/[\w~-][\w.~-]*)*$/.test(prefix)) {
    throw new Error(`RAZZLE_SUBPATH_PREFIX must be a plain path such as /site, but it is "${value}".`);
  }
  return prefix;
}

/** Reads and checks the process's variables. */
export function readEnvironment(variables: Variables): Environment {
  const subpathPrefix = readPrefix(variables.RAZZLE_SUBPATH_PREFIX);
  const publicUrl = readUrl(variables, 'RAZZLE_PUBLIC_URL');
  const apiPath = readUrl(variables, 'RAZZLE_API_PATH');
  const internal =
    readUrl(variables, 'RAZZLE_INTERNAL_API_PATH') ?? readUrl(variables, 'RAZZLE_DEV_PROXY_API_PATH');
  const metricsPort = readNumber(variables, 'PORTICO_METRICS_PORT', 65_535);
  const host = variables.RAZZLE_BIND_ADDRESS || variables.HOST || '127.0.0.1';
  return {
    host,
    port: readNumber(variables, 'PORT', 65_535) ?? 3000,
    backendUrl: internal ?? apiPath,
    runtime: {
      publicURL: publicUrl ? new URL(publicUrl).origin + subpathPrefix : '',
      // Given alone, it is the backend's own address, which stays out of pages.
      apiPath: (internal && apiPath) || '',
      subpathPrefix,
    },
    dataDir: path.resolve(variables.PORTICO_DATA_DIR || 'var'),
    adminPassword: variables.PORTICO_ADMIN_PASSWORD || undefined,
    trustProxy: variables.PORTICO_TRUST_PROXY || false,
    apiTimeout: readNumber(variables, 'PORTICO_API_TIMEOUT', 3_600_000),
    cacheSeconds: readNumber(variables, 'PORTICO_CACHE_SECONDS', 31_536_000) ?? 10,
    cacheBytes: (readNumber(variables, 'PORTICO_CACHE_MB', 65_536) ?? 32) * 2 ** 20,
    purgeFrom: readAddresses(variables, 'PORTICO_PURGE_FROM'),
    purgeUrls: readUrls(variables, 'PORTICO_PURGE_URLS', 'http'),
    redisUrl: readUrls(variables, 'PORTICO_REDIS_URL', 'redis')[0],
    mostRenders: readNumber(variables, 'PORTICO_MAX_RENDERS', 100_000) || 256,
    metrics: metricsPort === undefined ? undefined : { host, port: metricsPort },
    robotsText: variables.VOLTO_ROBOTSTXT || undefined,
    logLevel: variables.PORTICO_LOG_LEVEL || 'info',
  };
}
