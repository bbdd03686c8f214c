import type { FieldSet } from './field';

const VOCABULARY = 'plone.app.vocabularies';

function inFieldset(fieldset: string, fields: FieldSet): FieldSet {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, { ...field, fieldset }]));
}

/** Groups of fields that types share, under the names that Plone gives them. */
export const BEHAVIORS = {
  'plone.basic': {
    title: { kind: 'line', title: 'Title', required: true, maxLength: 1024 },
    description: {
      kind: 'text',
      title: 'Summary',
      description: 'A sentence or two for listings and search results.',
      maxLength: 10_000,
    },
  },
  'plone.richtext': { text: { kind: 'richtext', title: 'Text', searchable: true } },
  'plone.leadimage': {
    image: { kind: 'image', title: 'Lead image' },
    image_caption: { kind: 'line', title: 'Lead image caption' },
  },
  'plone.eventbasic': {
    start: { kind: 'datetime', title: 'Start', required: true },
    end: { kind: 'datetime', title: 'End', required: true },
    whole_day: { kind: 'boolean', title: 'Whole day', default: false },
    open_end: {
      kind: 'boolean',
      title: 'Open end',
      description: 'It has no set time to end.',
      default: false,
    },
    sync_uid: { kind: 'line', title: '', mode: 'hidden' },
  },
  'plone.eventrecurrence': { recurrence: { kind: 'text', title: 'Recurrence', maxLength: 10_000 } },
  'plone.eventlocation': { location: { kind: 'line', title: 'Location', searchable: true } },
  'plone.eventattendees': { attendees: { kind: 'lines', title: 'Attendees', default: [] } },
  'plone.eventcontact': {
    contact_name: { kind: 'line', title: 'Contact name' },
    contact_email: { kind: 'line', title: 'Contact email' },
    contact_phone: { kind: 'line', title: 'Contact phone' },
    event_url: { kind: 'url', title: 'Website' },
  },
  'plone.collection': {
    query: { kind: 'records', title: 'Criteria' },
    sort_on: { kind: 'line', title: 'Sort on' },
    sort_reversed: { kind: 'boolean', title: 'Reversed order' },
    limit: { kind: 'integer', title: 'Most results', default: 1000, minimum: 1 },
    item_count: { kind: 'integer', title: 'Results per page', default: 30, minimum: 1 },
    customViewFields: {
      kind: 'lines',
      title: 'Table columns',
      default: ['Title', 'Creator', 'Type', 'ModificationDate'],
    },
  },
  'volto.preview_image_link': inFieldset('preview_image', {
    preview_image_link: {
      kind: 'relation',
      title: 'Preview image',
      description: 'Stands for this item in listings and teasers.',
      widgetOptions: {
        frontendOptions: { widget: 'object_browser', widgetProps: { mode: 'image', return: 'single' } },
      },
    },
    preview_caption_link: { kind: 'line', title: 'Preview image caption' },
  }),
  'volto.preview_image': inFieldset('preview_image', {
    preview_image: { kind: 'image', title: 'Preview image' },
    preview_caption: { kind: 'line', title: 'Preview image caption' },
  }),
  'plone.categorization': inFieldset('categorization', {
    subjects: {
      kind: 'lines',
      title: 'Tags',
      description: 'Keywords by which listings and searches can pick this item.',
      vocabulary: `${VOCABULARY}.Keywords`,
      searchable: true,
    },
    language: { kind: 'choice', title: 'Language', vocabulary: `${VOCABULARY}.SupportedContentLanguages` },
  }),
  'plone.relateditems': inFieldset('categorization', {
    relatedItems: { kind: 'relations', title: 'Related items', default: [] },
  }),
  'plone.publication': inFieldset('dates', {
    effective: {
      kind: 'datetime',
      title: 'Publishing date',
      description: 'Visitors cannot see it before then.',
    },
    expires: {
      kind: 'datetime',
      title: 'Expiration date',
      description: 'From then on, listings and searches leave it out.',
    },
  }),
  'plone.ownership': inFieldset('ownership', {
    creators: { kind: 'lines', title: 'Creators', vocabulary: `${VOCABULARY}.Users` },
    contributors: { kind: 'lines', title: 'Contributors', vocabulary: `${VOCABULARY}.Users` },
    rights: { kind: 'text', title: 'Rights', description: 'A copyright notice or licence.' },
  }),
  'plone.shortname': inFieldset('settings', {
    id: { kind: 'line', title: 'Short name', description: 'The last part of its address.' },
  }),
  'volto.navtitle': inFieldset('settings', { nav_title: { kind: 'line', title: 'Navigation title' } }),
  'volto.head_title': {
    head_title: { kind: 'line', title: 'Kicker', description: 'A line above the title in teasers.' },
  },
  'plone.excludefromnavigation': inFieldset('settings', {
    exclude_from_nav: { kind: 'boolean', title: 'Exclude from navigation', default: false },
  }),
  'plone.nextprevioustoggle': inFieldset('settings', {
    nextPreviousEnabled: { kind: 'boolean', title: 'Link each item to the next', default: false },
  }),
  'plone.allowdiscussion': inFieldset('settings', {
    allow_discussion: { kind: 'maybe', title: 'Allow comments' },
  }),
  'plone.versioning': {
    changeNote: {
      kind: 'line',
      title: 'Change note',
      description: 'Shown beside this version in the history.',
    },
    versioning_enabled: { kind: 'boolean', title: 'Keep versions', default: true, fieldset: 'settings' },
  },
  'volto.blocks': inFieldset('layout', {
    blocks: { kind: 'json', title: 'Blocks', default: {} },
    blocks_layout: { kind: 'json', title: 'Order of blocks', default: { items: [] } },
  }),
} satisfies Record<string, FieldSet>;

export type Behavior = keyof typeof BEHAVIORS;

export function fieldsFrom(behaviors: Behavior[]): FieldSet {
  return Object.fromEntries(
    behaviors.flatMap((behavior) =>
      Object.entries(BEHAVIORS[behavior] as FieldSet).map(([name, field]) => [name, { ...field, behavior }]),
    ),
  );
}
