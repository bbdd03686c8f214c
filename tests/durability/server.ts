/** The process that the durability checks kill: a backend on a data folder, which imports when told to. */
import { pino } from 'pino';
import { importSite } from '../../src/backend/commands';
import { startBackend } from '../../src/backend/start';

const dataDir = process.argv[2] as string;
process.on('disconnect', () => process.exit(1));
process.on('message', (source: string) => {
  importSite({ dataDir, source }).then(
    () => process.send?.({}),
    (error) => process.send?.({ error: error.message }),
  );
});
startBackend({ dataDir, adminPassword: 'admin', logger: pino({ level: 'silent' }) }).then(({ url }) =>
  process.send?.({ url }),
);
