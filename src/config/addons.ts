import type { NamedLoader } from '../registry/apply-config';

/** The build replaces this module with the loaders of the add-ons, in order, and then the project's. */
export const addonLoaders: NamedLoader[] = [];
