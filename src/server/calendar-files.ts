import { type Response, Router } from 'express';
import type { Batch, Content, SiteInfo } from '../api/types';
import { encodePath } from '../api/urls';
import { config } from '../registry/config';
import { withAllSettings } from '../store/resources/site';

/** The latest events of a folder that its file holds. */
const MOST_EVENTS = 100;

async function eventsAt({ locals: { api } }: Response, item: Content): Promise<Content[]> {
  if (item.start) return [item];
  const params = {
    sort_on: 'start',
    sort_order: 'descending',
    b_size: MOST_EVENTS,
    fullobjects: 1,
    portal_type: 'Event',
  };
  return (await api.get<Batch<Content>>(`${item['@id'].replace(/\/$/, '')}/@search`, { params })).items;
}

/**
 * Writes `ics_view` for events and folders. Plone's own file copies the stored rule, whose single dates calendar
 * programs read otherwise than Plone does. A collection, and any refusal, is left to the backend.
 */
export function calendarFiles(): Router {
  return Router().get(/^(.*)\/ics_view$/, async (request, response, next) => {
    const { api, origin } = response.locals;
    const found = await Promise.all([
      api.get<Content>(request.path.slice(0, -'ics_view'.length), { params: { include_items: false } }),
      api.get<SiteInfo>('/@site').then((site) => withAllSettings(site, api)),
    ]).catch(() => undefined);
    if (!found?.[0]?.['@id'] || found[0].query) return next();
    const [item, site] = found;
    const [events, { writeCalendar }] = await Promise.all([
      eventsAt(response, item),
      import('../calendar/icalendar'),
    ]);
    const described = events.map((event) => ({
      ...event,
      UID: String(event.UID),
      url: origin + config.settings.subpathPrefix + encodePath(event['@id']),
      modified: Date.parse(String(event.modified)) || Date.now(),
    }));
    response
      .attachment(`${item.id ?? 'events'}.ics`)
      .set('Cache-Control', 'private, no-cache')
      .send(writeCalendar(described, site['plone.portal_timezone'] || 'UTC'));
  });
}
