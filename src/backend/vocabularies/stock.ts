import type { Term } from '../../api/types';
import { usedKeywords } from '../catalog/search';
import { scaleSizes } from '../files/scales';
import { listedTypes } from '../schema/types';
import { type Permission, ROLES } from '../security/permissions';
import { getSetting } from '../settings/registry';
import type { Call, Vocabulary } from '../types';
import { STATES, TRANSITIONS } from '../workflow/definition';
import { allLanguages, languageTerm } from './languages';

function plain(tokens: string[]): Term[] {
  return tokens.map((token) => ({ token, title: token }));
}

function titled(table: Record<string, { title: string }>): Term[] {
  return Object.entries(table).map(([token, { title }]) => ({ token, title: `${title} [${token}]` }));
}

function principals({ db }: Call, table: 'users' | 'groups', prefix = ''): Term[] {
  const name = `properties ->> '${table === 'users' ? 'fullname' : 'title'}'`;
  return db.all<Term>(
    `SELECT ? || id AS token, coalesce(nullif(${name}, ''), id) AS title FROM ${table} ORDER BY id`,
    prefix,
  );
}

function vocabulary(terms: Vocabulary['terms'], permission: Permission = 'View'): Vocabulary {
  return { permission, terms };
}

const types = vocabulary(({ site }) => listedTypes(site).map(({ id, title }) => ({ token: id, title })));
const timezones = vocabulary(() => plain([...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC'])]));

const BY_SHORT_NAME: Record<string, Vocabulary> = {
  Keywords: vocabulary((call) => plain(usedKeywords(call, 'Subject')), 'Modify portal content'),
  Users: vocabulary((call) => principals(call, 'users'), 'Modify portal content'),
  Groups: vocabulary((call) => principals(call, 'groups'), 'Modify portal content'),
  Principals: vocabulary(
    (call) => [...principals(call, 'groups', 'group:'), ...principals(call, 'users', 'user:')],
    'Modify portal content',
  ),
  Roles: vocabulary(() => plain([...ROLES, 'Anonymous', 'Authenticated', 'Owner'].sort())),
  SupportedContentLanguages: vocabulary(({ site }) =>
    getSetting<string[]>(site, 'plone.available_languages').map(languageTerm),
  ),
  AvailableContentLanguages: vocabulary(allLanguages),
  PortalTypes: types,
  UserFriendlyTypes: types,
  ReallyUserFriendlyTypes: types,
  WorkflowStates: vocabulary(() => titled(STATES)),
  WorkflowTransitions: vocabulary(() => titled(TRANSITIONS)),
  Timezones: timezones,
  CommonTimezones: timezones,
  AvailableTimezones: timezones,
  ImagesScales: vocabulary(({ site }) => plain(scaleSizes(site).map(({ name }) => name))),
};

export const STOCK_VOCABULARIES = Object.fromEntries(
  Object.entries(BY_SHORT_NAME).map(([name, entry]) => [`plone.app.vocabularies.${name}`, entry]),
);
