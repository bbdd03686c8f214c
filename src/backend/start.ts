import type { Logger } from 'pino';

export interface BackendOptions {
  dataDir: string;
  /** The first password of `admin`. Without it, a random one is made and printed. */
  adminPassword?: string;
  logger: Logger;
}

export interface RunningBackend {
  /** The site's address on loopback, as Plone's would be. */
  url: string;
  close(): Promise<void>;
}

export async function startBackend(_options: BackendOptions): Promise<RunningBackend> {
  throw new Error('There is no embedded backend yet. Set RAZZLE_INTERNAL_API_PATH to a Plone site.');
}
