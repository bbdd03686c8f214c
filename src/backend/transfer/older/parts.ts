import { isRecord, readText } from '../../http/params';
import type { Json } from '../../types';
import { PRINCIPALS_FILE, RELATIONS_FILE, ROOT_UID } from '../layout';
import type { Part } from './find-files';

/** Where a part goes in plone.exportimport's format: into a file, or into a section of the metadata. */
export type Converted = { file: string; json: unknown } | { section: string; json: Json };

function records(json: unknown): Json[] {
  if (!Array.isArray(json) || !json.every(isRecord)) throw new Error('It must be a list of objects.');
  return json;
}

const uidIn = (value: unknown, name: string): string =>
  value === '<Portal>' ? ROOT_UID : readText(value, name);

function byUid(json: unknown, valueOf: (entry: Json) => unknown): Json {
  return Object.fromEntries(records(json).map((entry) => [uidIn(entry.uuid, 'uuid'), valueOf(entry)]));
}

export const CONVERT_PART: Record<Part, (json: unknown) => Converted> = {
  relations: (json) => ({
    file: RELATIONS_FILE,
    json: records(json).map((relation) => ({
      from_uuid: uidIn(relation.from_uuid, 'from_uuid'),
      from_attribute: readText(relation.relationship, 'relationship'),
      to_uuid: uidIn(relation.to_uuid, 'to_uuid'),
    })),
  }),
  translations: (json) => ({
    file: 'translations.json',
    json: records(json).map((translations) => ({ canonical: Object.values(translations)[0], translations })),
  }),
  discussion: (json) => ({ file: 'discussions.json', json: byUid(json, ({ conversation }) => conversation) }),
  members: (json) => ({ file: PRINCIPALS_FILE, json }),
  redirects: (json) => ({ file: 'redirects.json', json }),
  portlets: (json) => ({
    file: 'portlets.json',
    json: records(json).map(({ uuid, ...rest }) => ({ UID: uidIn(uuid, 'uuid'), ...rest })),
  }),
  localroles: (json) => ({
    section: 'local_roles',
    json: byUid(json, ({ localroles, block }) => ({ local_roles: localroles, block })),
  }),
  ordering: (json) => ({ section: 'ordering', json: byUid(json, ({ order }) => order) }),
  defaultpages: (json) => ({
    section: 'default_page',
    json: byUid(json, ({ default_page, default_page_uuid }) => ({ default_page, default_page_uuid })),
  }),
};
