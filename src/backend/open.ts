import fs from 'node:fs';
import path from 'node:path';
import type { Logger } from 'pino';
import { FEATURES } from './features';
import { loadTypes } from './schema/site-types';
import { Database } from './store/database';
import { DATABASE_FILE, FORMAT, migrate, readFormat, writeFormat } from './store/format';
import type { Actor, Site } from './types';

/** Opens a data folder, making or upgrading it as needed. The caller closes `db`. */
export function openSite(dataDir: string, logger?: Logger): Site {
  const format = readFormat(dataDir);
  const types = loadTypes(dataDir);
  // It holds password hashes and the secret that signs sessions.
  fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  let db: Database | undefined;
  try {
    db = new Database(path.join(dataDir, DATABASE_FILE));
    const site = { db, dataDir, logger, features: FEATURES, types };
    migrate(site);
    if (format !== FORMAT) writeFormat(dataDir);
    return site;
  } catch (error) {
    db?.close();
    throw new Error(`${path.join(dataDir, DATABASE_FILE)} cannot be opened. ${(error as Error).message}`, {
      cause: error,
    });
  }
}

/** Whoever runs the server or a command, who may do anything. */
export function operatorOf(site: Site): Actor {
  return {
    site,
    db: site.db,
    user: { id: 'admin', roles: ['Manager', 'Authenticated', 'Anonymous'], principals: ['admin'] },
  };
}
