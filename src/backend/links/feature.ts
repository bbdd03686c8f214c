import { reindexAll } from '../catalog/reindex';
import type { Feature } from '../types';
import { linkIntegrity } from './integrity';
import { relationsOf } from './relations';

/** Reads the table `links`, which the catalog keeps. */
export const links: Feature = {
  name: 'links',
  // Format 1 knew only links by UID.
  migrations: [reindexAll],
  settings: { 'plone.enable_link_integrity_checks': true },
  endpoints: [
    { method: 'GET', name: '@linkintegrity', permission: 'View', on: 'site', handle: linkIntegrity },
    { method: 'GET', name: '@relations', permission: 'View', on: 'site', handle: relationsOf },
  ],
};
