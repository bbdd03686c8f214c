/** Names in plone.exportimport's format. Plone passes over the files and keys that start with `portico`. */
export const METADATA_FILE = 'content/__metadata__.json';
export const PRINCIPALS_FILE = 'principals.json';
export const RELATIONS_FILE = 'relations.json';
export const TYPES_FOLDER = 'portico-types';
export const PORTRAITS_FOLDER = 'portico-portraits';
export const ROOT_UID = 'plone_site_root';

/** An item's old versions as Plone's exporter writes them, whole and by number. Its importer does not read them. */
export const PLONE_VERSIONS = 'exportimport.versions';
/** The list of an item's versions. Each has a file of its own, so that a long history is never in memory at once. */
export const OWN_VERSIONS = 'portico.versions';
