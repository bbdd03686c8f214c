import path from 'node:path';
import { PACKAGE_ROOT, STOCK_SITE } from '../package-root';
import { compile } from '../razzle/compile';
import { bundleStandalone } from './standalone';
import { emitTypes } from './types';

async function main(): Promise<void> {
  // The stock site is the same whatever this shell has set.
  delete process.env.ADDONS;
  console.log('Building the stock site…');
  await compile({ outDir: STOCK_SITE });
  console.log('Writing the types…');
  emitTypes(path.join(PACKAGE_ROOT, 'dist/types'));
  await bundleStandalone(PACKAGE_ROOT);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
