import type { ApiClient, SiteInfo } from '../api/types';
import { lazyComponent } from '../code-splitting/lazy';
import { msg } from '../i18n/translate';
import type { Config } from '../registry/config';
import type { SlotArgs } from '../registry/slots';
import type { AnyComponent } from '../registry/types';
import { mayHaveDefaultPage } from '../site/addresses/default-page';
import { ErrorView } from '../site/errors/ErrorView';
import { DefaultView } from '../site/views/DefaultView';
import { FIELDS_BLOCK, fieldsBlock } from '../site/views/fields/block';
import { NewsItemView } from '../site/views/NewsItemView';
import { RelatedItems } from '../site/views/RelatedItems';
import { Tags } from '../site/views/Tags';
import { GET_SITE, withAllSettings } from '../store/resources/site';
import { Image } from '../ui/Image';

declare module '../registry/types/settings' {
  interface Settings {
    /** Shows an item's tags below it. Default: true. */
    showTags: boolean;
  }
}

const AlbumView = lazyComponent(() => import('../site/views/AlbumView'));
const ListingView = lazyComponent(() => import('../site/views/ListingView'));
const SummaryView = lazyComponent(() => import('../site/views/SummaryView'));
const TabularView = lazyComponent(() => import('../site/views/TabularView'));
const LinkView = lazyComponent(() => import('../site/views/LinkView'));
const FileView = lazyComponent(() => import('../site/views/FileView'));
const ImageView = lazyComponent(() => import('../site/views/ImageView'));
const EventView = lazyComponent(() => import('../site/views/event/EventView'));
const DefaultPageNotice = lazyComponent(() => import('../site/addresses/DefaultPageNotice'));
const Comments = lazyComponent(() => import('../site/comments/Comments'));

function addViews({ views }: Config): void {
  views.defaultView = DefaultView;
  views.layoutViews = {
    document_view: DefaultView,
    listing_view: ListingView,
    summary_view: SummaryView,
    tabular_view: TabularView,
    album_view: AlbumView,
    link_redirect_view: LinkView,
  };
  views.layoutViewsNamesMapping = {
    document_view: msg({ id: 'Page' }),
    listing_view: msg({ id: 'List' }),
    summary_view: msg({ id: 'Summary' }),
    tabular_view: msg({ id: 'Table' }),
    album_view: msg({ id: 'Album' }),
    link_redirect_view: msg({ id: 'Link' }),
  };
  views.contentTypesViews = {
    'News Item': NewsItemView,
    Event: EventView,
    File: FileView,
    Image: ImageView,
    Link: LinkView,
    Folder: ListingView,
    Collection: ListingView,
  };
  views.errorViews = { 401: ErrorView, 403: ErrorView, 404: ErrorView, 500: ErrorView };
}

function addSlots(config: Config): void {
  const below = (name: string, component: AnyComponent, shows: (args: SlotArgs) => unknown): void =>
    config.registerSlotComponent({
      slot: 'belowContent',
      name,
      component,
      predicates: [(args) => !!shows(args)],
    });
  config.registerSlotComponent({
    slot: 'aboveContent',
    name: 'defaultPage',
    component: DefaultPageNotice,
    predicates: [({ content }) => mayHaveDefaultPage(content)],
  });
  below('tags', Tags, ({ content }) => config.settings.showTags && content?.subjects?.length);
  below('relatedItems', RelatedItems, ({ content }) => content?.relatedItems?.some(Boolean));
  below('comments', Comments, ({ content }) => content?.allow_discussion);
}

/** What visitors see: views, and what arrives together with content. */
export function applySite(config: Config): Config {
  config.settings.showTags = true;
  config.settings.apiExpanders.push({
    match: '',
    GET_CONTENT: ['breadcrumbs', 'navigation', 'actions', 'types', 'translations'],
    querystring: ({ settings }) => ({
      'expand.navigation.depth': settings.navDepth,
      // The embedded backend reads this. Plone sends every entry, and the store drops the rest.
      'expand.navigation.breadth': settings.navBreadth,
    }),
  });
  config.registerComponent({ name: 'Image', component: Image });
  config.registerUtility({
    type: 'answer',
    name: 'olderPlone',
    dependencies: { action: GET_SITE },
    method: (site: SiteInfo, { api }: { api: ApiClient }) => withAllSettings(site, api),
  });
  addViews(config);
  addSlots(config);
  config.blocks.blocksConfig[FIELDS_BLOCK] = fieldsBlock();
  return config;
}
