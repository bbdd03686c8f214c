import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile } from '../files/paths';
import { STOCK_SITE } from '../package-root';

export function serve(): void {
  const server = path.join(STOCK_SITE, 'server.js');
  if (!isFile(server)) {
    throw new Error(
      'This copy of Portico has no prebuilt site. In a checkout, run "yarn prepack" first, or "yarn start".',
    );
  }
  process.env.NODE_ENV ||= 'production';
  createRequire(server)(server);
}
