export type Messages = Record<string, string>;

/** `visitor` holds the strings of public pages, and `editor` the rest. */
export type CataloguePart = 'visitor' | 'editor';

export type Catalogues = Record<string, Record<CataloguePart, () => Promise<Messages>>>;

/**
 * Loaders by BCP 47 tag. The build replaces this module with the merged catalogues of core, add-ons and project.
 * Each part is a chunk named `locale-<tag>-<part>`.
 */
export const catalogues: Catalogues = {};
