import type { ApiClient, Batch, Content, Summary } from '../../api/types';
import type { LinkCheck } from '../../api/types/management';
import { flattenToAppURL, isWithin, toPublicURL } from '../../api/urls';
import type { Thunk } from '../../registry/types';
import { linkIntegrityCheck } from '../../store/resources/linkintegrity';
import type { ItemAddress } from '../parts/paths';

export type Source = LinkCheck['breaches'][number];

/** What links to some items, or to anything inside them, from elsewhere. */
export interface IncomingLinks {
  sources: Source[];
  /** How many more pages link to them that the user may not view. */
  hidden: number;
  /** How many pages with HTML blocks were not looked through. */
  unchecked: number;
  /** How many items are inside them. */
  inside: number;
}

/** Keeps each request's address well under what servers accept. */
const UIDS_PER_REQUEST = 50;
/** Each has to be fetched whole. */
const MOST_HTML_PAGES = 50;

function inParts(uids: string[]): string[][] {
  return Array.from({ length: Math.ceil(uids.length / UIDS_PER_REQUEST) }, (_, part) =>
    uids.slice(part * UIDS_PER_REQUEST, (part + 1) * UIDS_PER_REQUEST),
  );
}

/** The catalog's entries for these UIDs, as far as the user may view them. */
export async function summariesOf(api: ApiClient, uids: string[]): Promise<Summary[]> {
  const found: Summary[] = [];
  for (const UID of inParts(uids)) {
    const params = { UID, b_size: UIDS_PER_REQUEST, metadata_fields: 'UID', show_inactive: 1 };
    found.push(...(await api.get<Batch>('/@search', { params })).items);
  }
  return found;
}

function htmlIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const { '@type': type, html } = value as Record<string, unknown>;
  return type === 'html' && typeof html === 'string' ? [html] : Object.values(value).flatMap(htmlIn);
}

function linksInHtml(page: Content): string[] {
  // A parsed document loads nothing and runs nothing.
  const parsed = new DOMParser().parseFromString(htmlIn(page.blocks).join(''), 'text/html');
  return [...parsed.querySelectorAll('[href], [src]')].flatMap((element) => {
    const link = element.getAttribute('href') ?? element.getAttribute('src') ?? '';
    const base = toPublicURL(page['@id']);
    return URL.canParse(link, base) ? flattenToAppURL(new URL(link, base).href).replace(/[?#].*/, '') : [];
  });
}

/** Plone's link check does not read HTML blocks, so the pages that have any are read here. */
async function searchHtmlBlocks(
  api: ApiClient,
  items: ItemAddress[],
): Promise<Pick<IncomingLinks, 'sources' | 'unchecked'>> {
  const params = { block_types: 'html', fullobjects: 1, b_size: MOST_HTML_PAGES, show_inactive: 1 };
  const { items: pages, items_total: total } = await api.get<Batch<Content>>('/@search', { params });
  const leadsHere = (link: string): boolean =>
    items.some((item) => isWithin(item['@id'], link) || link.includes(`resolveuid/${item.UID}`));
  const sources = pages
    .filter((page) => linksInHtml(page).some(leadsHere))
    .map((page) => ({ '@id': page['@id'], title: page.title, uid: page.UID ?? '' }));
  return { sources, unchecked: total - pages.length };
}

export function findIncomingLinks(items: ItemAddress[]): Thunk<Promise<IncomingLinks>> {
  return async (dispatch, _getState, api) => {
    const reports: LinkCheck[] = [];
    for (const uids of inParts(items.flatMap(({ UID }) => UID ?? [])))
      reports.push(...(await dispatch(linkIntegrityCheck(uids))));
    const missesHtml = reports.some((report) => report.hidden_total === undefined);
    const html = missesHtml ? await searchHtmlBlocks(api, items) : { sources: [], unchecked: 0 };
    const outside = [...reports.flatMap(({ breaches }) => breaches), ...html.sources].filter(
      (source) => !items.some((item) => isWithin(item['@id'], source['@id'])),
    );
    // Plone also reports on linked items inside those that it was asked about.
    const asked = reports.filter((report) => items.some((item) => item['@id'] === report['@id']));
    return {
      sources: [...new Map(outside.map((source) => [source['@id'], source])).values()],
      // One page may link to several of the items, so no sum can be trusted.
      hidden: Math.max(0, ...asked.map((report) => report.hidden_total ?? 0)),
      unchecked: html.unchecked,
      inside: asked.reduce((sum, report) => sum + report.items_total, 0),
    };
  };
}
