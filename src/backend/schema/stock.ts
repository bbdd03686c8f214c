import { type Behavior, BEHAVIORS, fieldsFrom } from './behaviors';
import type { ContentType, FieldSet } from './field';

const CATALOGUED: Behavior[] = [
  'plone.categorization',
  'plone.relateditems',
  'plone.publication',
  'plone.ownership',
];
const SETTINGS: Behavior[] = [
  'plone.shortname',
  'volto.navtitle',
  'plone.excludefromnavigation',
  'plone.allowdiscussion',
  'plone.versioning',
];
const CLASSIC: Behavior[] = [
  ...CATALOGUED,
  'plone.shortname',
  'plone.excludefromnavigation',
  'plone.allowdiscussion',
];
const ASSET: Behavior[] = [...CATALOGUED, 'plone.shortname', 'plone.allowdiscussion'];
const EVENT: Behavior[] = [
  'plone.eventbasic',
  'plone.eventrecurrence',
  'plone.eventlocation',
  'plone.eventattendees',
  'plone.eventcontact',
];
const LISTINGS = ['listing_view', 'summary_view', 'tabular_view', 'album_view'];

/** What a page has beside its title and summary. */
export const PAGE: Behavior[] = ['volto.preview_image_link', ...CATALOGUED, ...SETTINGS, 'volto.blocks'];

export function defineType(
  id: string,
  behaviors: Behavior[],
  { fields = {}, ...options }: Partial<ContentType> = {},
): ContentType {
  return {
    id,
    title: id,
    // A type's own fields come right after the summary, and win over a behavior's.
    fields: { ...fieldsFrom(['plone.basic']), ...fields, ...fieldsFrom(behaviors), ...fields },
    layouts: ['document_view'],
    folderish: true,
    workflow: true,
    versioned: behaviors.includes('plone.versioning'),
    addable: true,
    ...options,
  };
}

function asset(kind: 'file' | 'image', title: string): Partial<ContentType> {
  const fields: FieldSet = {
    title: { ...BEHAVIORS['plone.basic'].title, required: false },
    [kind]: { kind, title, required: true },
  };
  return { fields, layouts: [`${kind}_view`], folderish: false, workflow: false };
}

/** The types of a Plone 6 site with plone.volto. */
const PLONE_TYPES: ContentType[] = [
  defineType('Document', PAGE, { title: 'Page' }),
  defineType('News Item', PAGE, { layouts: ['newsitem_view'] }),
  defineType('Event', [...EVENT, ...PAGE], { layouts: ['event_view'] }),
  defineType('File', ['volto.preview_image_link', ...ASSET], asset('file', 'File')),
  defineType('Image', ASSET, asset('image', 'Image')),
  defineType(
    'Link',
    ['volto.preview_image_link', ...CATALOGUED.filter((name) => name !== 'plone.relateditems'), ...SETTINGS],
    {
      fields: { remoteUrl: { kind: 'link', title: 'URL', required: true, searchable: true } },
      layouts: ['link_redirect_view'],
      folderish: false,
    },
  ),
  defineType('Folder', [...CLASSIC, 'plone.nextprevioustoggle'], { layouts: LISTINGS, addable: false }),
  defineType('Collection', ['plone.collection', 'plone.richtext', ...CLASSIC], {
    layouts: LISTINGS,
    folderish: false,
    addable: false,
  }),
  defineType('Plone Site', [...CATALOGUED, 'volto.blocks'], {
    layouts: ['document_view', ...LISTINGS],
    workflow: false,
    addable: false,
  }),
  defineType('LRF', [...CATALOGUED, 'volto.blocks'], { title: 'Language Root Folder', addable: false }),
  defineType('LIF', CATALOGUED, { title: 'Language Independent Folder', layouts: LISTINGS, addable: false }),
];

/** Plone keeps no versions of files, images, folders or the front page. Here a change to any can be taken back. */
export const STOCK_TYPES: ContentType[] = PLONE_TYPES.map((type) => ({ ...type, versioned: true }));
