import type { ApiClient, Batch, Content, SiteInfo } from './types';
import { joinPath } from './urls';

async function languagesOf(site: SiteInfo, api: ApiClient): Promise<SiteInfo> {
  const params = { portal_type: 'LRF', 'path.depth': 1, sort_on: 'getObjPositionInParent', b_size: 200 };
  const { items } = await api.get<Batch>('/@search', { params });
  const folders = items.map((folder) => folder['@id'].slice(folder['@id'].lastIndexOf('/') + 1));
  const features = { ...site.features, multilingual: folders.length > 0 };
  if (site['plone.available_languages']) return { features };
  const { language } = await api.get<Content>('/', { params: { include_items: false } });
  const own = (typeof language === 'string' ? language : language?.token) || folders[0] || 'en';
  return {
    features,
    'plone.default_language': own,
    'plone.available_languages': folders.length > 0 ? folders : [own],
  };
}

/** Visitors cannot read the setting, but every calendar file names it. The site's own lists all events, so one event's is smaller. */
async function timeZoneOf(api: ApiClient): Promise<SiteInfo> {
  const { items } = await api.get<Batch>('/@search', { params: { portal_type: 'Event', b_size: 1 } });
  const calendar = await api.get<string>(joinPath(items[0]?.['@id'] ?? '/', 'ics_view'));
  const zone = /^X-WR-TIMEZONE:([\w/+-]+)/m.exec(calendar)?.[1];
  // Plone knows zones by names that JavaScript refuses, and a date in one of those would break every page.
  return zone
    ? {
        'plone.portal_timezone': new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone,
      }
    : {};
}

/** Finds out in other ways what an older plone.restapi leaves out of `@site`. What cannot be found stays out. */
export async function completeSite(site: SiteInfo, api: ApiClient): Promise<SiteInfo> {
  const found = await Promise.all(
    [languagesOf(site, api), site['plone.portal_timezone'] ? {} : timeZoneOf(api)].map((part) =>
      Promise.resolve(part).catch(() => ({})),
    ),
  );
  return Object.assign({}, site, ...found) as SiteInfo;
}
