import path from 'node:path';

export const PACKAGE_NAME = 'portico-cms';

/** Portico's own folder: the checkout, or the installed package. */
export const PACKAGE_ROOT = path.resolve(__dirname, '../..');

export const PACKAGE_SRC = path.join(PACKAGE_ROOT, 'src');

/** The build that the package ships, and that `portico serve` runs. */
export const STOCK_SITE = path.join(PACKAGE_ROOT, 'dist/site');
