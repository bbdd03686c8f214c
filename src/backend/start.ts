import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { createFirstAdmin } from './auth/first-admin';
import { keepSweeping } from './files/sweep';
import { SITE_ID } from './http/address';
import { createListener } from './http/dispatch';
import { openSite, operatorOf } from './open';
import { createStarterSite } from './starter/create';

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

export async function startBackend({
  dataDir,
  adminPassword,
  logger,
}: BackendOptions): Promise<RunningBackend> {
  const site = openSite(dataDir, logger);
  const { db } = site;
  await createFirstAdmin(db, adminPassword);
  await createStarterSite(operatorOf(site));
  // From here on, waiting for a lock inside SQLite would hold up every reader. See store/write.ts.
  db.exec('PRAGMA busy_timeout = 20');

  // The frontend limits how long a client may take, and a large upload takes long.
  const server = http.createServer({ requestTimeout: 0, maxHeaderSize: 64 * 1024 }, createListener(site));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stopSweeping = keepSweeping(site);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${SITE_ID}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
      await stopSweeping();
      db.close();
    },
  };
}
