import path from 'node:path';
import type { Project } from '../../addons/project';
import { findModule } from '../../files/paths';
import { PACKAGE_SRC } from '../../package-root';
import { THEME_SRC } from './detect';

/** A file of `compat/theme/` that stands in for one of Portico's. It can import the original, as a shadow can. */
export interface Replacement {
  original: string;
  file: string;
  /** The folders whose imports it applies to. Default: all. */
  importers?: string[];
}

/** Portico's parts, and those with Volto's markup. Each of the latter has the exports of the former. */
export const MARKUP: Record<string, string> = {
  'site/frame/Breadcrumbs': 'frame/Breadcrumbs',
  'site/frame/Footer': 'frame/Footer',
  'site/frame/Frame': 'frame/Frame',
  'site/frame/Header': 'frame/Header',
  'site/frame/LoginLink': 'frame/LoginLink',
  'site/frame/Logo': 'frame/Logo',
  'site/frame/Navigation': 'frame/Navigation',
  'site/frame/SearchBox': 'frame/SearchBox',
  'site/frame/SkipLinks': 'frame/SkipLinks',
  'site/comments/Comments': 'views/Comments',
  'site/errors/ErrorView': 'views/ErrorView',
  'site/search/SearchPage': 'views/SearchPage',
  'site/sitemap/SitemapPage': 'views/SitemapPage',
  'site/views/DefaultView': 'views/DefaultView',
  'site/views/event/EventView': 'views/EventView',
  'site/views/FileView': 'views/FileView',
  'site/views/FolderView': 'views/FolderView',
  'site/views/ImageView': 'views/ImageView',
  'site/views/LinkView': 'views/LinkView',
  'site/views/NewsItemView': 'views/NewsItemView',
  'site/views/RelatedItems': 'views/RelatedItems',
  'site/views/Tags': 'views/Tags',
  'blocks/description/View': 'blocks/DescriptionView',
  'blocks/grid/View': 'blocks/GridView',
  'blocks/image/View': 'blocks/ImageView',
  'blocks/leadimage/View': 'blocks/LeadImageView',
  'blocks/listing/ListingBody': 'blocks/ListingBody',
  'blocks/listing/templates': 'blocks/listing-templates',
  'blocks/listing/View': 'blocks/ListingView',
  'blocks/slate/View': 'blocks/SlateView',
  'blocks/table/View': 'blocks/TableView',
  'blocks/teaser/Body': 'blocks/TeaserBody',
  'blocks/title/View': 'blocks/TitleView',
  'blocks/toc/View': 'blocks/TocView',
  'blocks/video/Body': 'blocks/VideoBody',
};

/** With a theme, or where the adapter is shadowed, a bridge leads the public pages from Portico's part to Volto's. */
export const BRIDGES = [
  { adapter: 'compat/components/Icon', original: 'ui/Icon', file: 'bridges/Icon' },
  { adapter: 'compat/components/Image', original: 'ui/Image', file: 'bridges/Image' },
  { adapter: 'compat/components/UniversalLink', original: 'ui/Link', file: 'bridges/Link' },
];

const inSource = (name: string): string => path.join(PACKAGE_SRC, name);

const PUBLIC_PAGES = ['site', 'blocks', 'content', 'compat/theme/frame', 'compat/theme/views'].map(inSource);

function replacement(original: string, file: string, importers?: string[]): Replacement {
  return {
    original: findModule(inSource(original))!,
    file: findModule(path.join(THEME_SRC, file))!,
    importers,
  };
}

export function replacementsFor({ shadows }: Pick<Project, 'shadows'>, hasTheme: boolean): Replacement[] {
  const isShadowed = (name: string): boolean =>
    shadows.some(({ target }) => target === findModule(inSource(name)));
  const bridges = BRIDGES.filter(({ adapter }) => hasTheme || isShadowed(adapter)).map(({ original, file }) =>
    replacement(original, file, PUBLIC_PAGES),
  );
  if (!hasTheme) return bridges;
  return [
    ...bridges,
    ...Object.entries(MARKUP).map(([original, file]) => replacement(original, file)),
    replacement('ui/Pagination', 'Pagination', [inSource('blocks')]),
  ];
}
