import type { QueryIndex, QuerystringInfo } from '../../api/types';
import { usedKeywords } from '../catalog/search';
import { can } from '../security/access';
import type { Call } from '../types';
import { findVocabulary } from '../vocabularies/lookup';
import { OPERATION_PREFIX, OPERATIONS } from './operations';

interface Entry {
  title: string;
  group: string;
  operations: string[];
  sortable?: boolean;
  enabled?: boolean;
  vocabulary?: string;
}

const DATES = Object.keys(OPERATIONS).filter((name) => name.startsWith('date.'));
const SELECTION = ['selection.any', 'selection.none'];
const KEYWORDS = ['selection.any', 'selection.all', 'selection.none'];

const text = (title: string): Entry => ({ title, group: 'Text', operations: ['string.contains'] });
const date = (title: string): Entry => ({ title, group: 'Dates', operations: DATES, sortable: true });
const metadata = (title: string, operations: string[], more?: Partial<Entry>): Entry => ({
  title,
  group: 'Metadata',
  operations,
  ...more,
});

const INDEXES: Record<string, Entry> = {
  SearchableText: text('Any text'),
  Title: text('Title'),
  Description: text('Summary'),
  Subject: { ...text('Tag'), operations: KEYWORDS, vocabulary: 'Keywords' },
  sortable_title: {
    ...text('Title'),
    operations: ['string.is', 'string.isNot'],
    sortable: true,
    enabled: false,
  },
  created: date('Creation date'),
  modified: date('Modification date'),
  effective: date('Publishing date'),
  expires: date('Expiration date'),
  start: date('Event start'),
  end: date('Event end'),
  portal_type: metadata('Type', SELECTION, { vocabulary: 'ReallyUserFriendlyTypes' }),
  review_state: metadata('State', SELECTION, { vocabulary: 'WorkflowStates', sortable: true }),
  Creator: metadata('Creator', ['string.currentUser', ...SELECTION], { vocabulary: 'Users', sortable: true }),
  path: metadata('Location', ['string.absolutePath', 'string.path', 'string.relativePath']),
  getId: metadata('Short name', ['string.is', 'string.isNot'], { sortable: true }),
  show_inactive: metadata('Show inactive items', ['string.showInactive'], { vocabulary: 'Roles' }),
  getObjPositionInParent: metadata('Order in folder', ['int.is', 'int.lessThan', 'int.largerThan'], {
    sortable: true,
    enabled: false,
  }),
  getRawRelatedItems: metadata('Related to', ['reference.is'], { enabled: false }),
  isFolderish: metadata('Holds items', ['boolean.isTrue', 'boolean.isFalse'], { enabled: false }),
};

/** Facets show these values to visitors, who get the tags of public items but no list of users. */
function valuesOf(call: Call, name: string | undefined): Array<[string, string]> {
  const vocabulary = name ? findVocabulary(call.site, name) : undefined;
  if (!vocabulary || (name?.endsWith('.Users') && !can(call, 'List portal members', call.item))) return [];
  return vocabulary.terms(call).map(({ token, title }) => [token, title]);
}

function describe(entry: Entry, vocabulary: string | undefined, values: Array<[string, string]>): QueryIndex {
  const operators = entry.operations.map((name) => {
    const { title = '', widget = null } = OPERATIONS[name] ?? {};
    return [OPERATION_PREFIX + name, { title, widget, operation: name }] as const;
  });
  return {
    title: entry.title,
    description: '',
    group: entry.group,
    enabled: entry.enabled ?? true,
    sortable: entry.sortable ?? false,
    operations: operators.map(([name]) => name),
    operators: Object.fromEntries(operators),
    vocabulary: vocabulary ?? null,
    values: Object.fromEntries(values.map(([token, title]) => [token, { title }])),
    ...(values.length > 0 && { values_order: values.map(([token]) => token) }),
  };
}

function siteIndexes(call: Call): Array<[string, QueryIndex]> {
  return [...call.site.types.values()]
    .flatMap((type) => Object.entries(type.fields))
    .filter(([, field]) => field.indexed)
    .map(([name, field]) => {
      const values = field.choices ?? usedKeywords(call, name).map((word): [string, string] => [word, word]);
      return [name, describe(metadata(field.title, KEYWORDS), undefined, values)];
    });
}

export function querystringConfig(call: Call): QuerystringInfo {
  const stock = Object.entries(INDEXES).map(([name, entry]): [string, QueryIndex] => {
    const vocabulary = entry.vocabulary && `plone.app.vocabularies.${entry.vocabulary}`;
    return [name, describe(entry, vocabulary, valuesOf(call, vocabulary))];
  });
  return {
    indexes: Object.fromEntries([...siteIndexes(call), ...stock]),
    sortable_indexes: Object.fromEntries(stock.filter(([, index]) => index.sortable)),
  };
}
