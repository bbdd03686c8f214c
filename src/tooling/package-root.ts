import path from 'node:path';

export const PACKAGE_NAME = 'portico-cms';

/** The package that `portico create site` and `portico upgrade` make for a site: see `create/tools.ts`. */
export const TOOLS_PACKAGE = 'portico-tools';

/** Portico's own folder: the checkout, or the installed package. */
export const PACKAGE_ROOT = path.resolve(__dirname, '../..');

export const PACKAGE_SRC = path.join(PACKAGE_ROOT, 'src');

/** The build that the package ships, and that `portico serve` runs. */
export const STOCK_SITE = path.join(PACKAGE_ROOT, 'dist/site');

/** Where the package has `cli/standalone.ts` as one script. It is two folders deep, as this file is, for `PACKAGE_ROOT`. */
export const STANDALONE_SCRIPT = 'dist/cli/standalone.js';
