import { pageFor } from '../support/mock-backend';
import { serve } from './harness';

/** What `@site` holds in plone.restapi 8.43, and in 9.8. */
const OLDEST = { 'plone.site_title': 'Club', 'plone.allowed_sizes': [] };
const OLDER = {
  ...OLDEST,
  'plone.available_languages': ['en', 'de'],
  'plone.default_language': 'de',
  'plone.portal_timezone': 'Asia/Tokyo',
  features: { filter_aliases_by_date: true },
};

async function serveOlder(settings: object, languages: string[], zone = 'Asia/Tokyo') {
  const served = await serve();
  served.mock.answer = (call, response) => {
    const { path, query, site } = call;
    if (path === '/@site') return settings;
    if (path === '/regatta/ics_view') return response.end(`BEGIN:VCALENDAR\r\nX-WR-TIMEZONE:${zone}\r\n`);
    const found = query.get('portal_type') === 'LRF' ? languages : ['regatta'];
    if (path === '/@search') return { items: found.map((id) => ({ '@id': `${site}/${id}` })) };
    // A language's folder that is still blank would leave visitors at the root.
    return pageFor(call, { language: { token: 'de' }, blocks: { t: { '@type': 'description' } } });
  };
  return served;
}

test.each([OLDEST, OLDER])(
  'a site with folders for languages is multilingual, and has its time zone (%#)',
  async (settings) => {
    const { send, mock } = await serveOlder(settings, ['en', 'de']);
    expect((await send('/')).headers.location).toBe('/de');
    expect((await send('/de')).state.site.data['plone.portal_timezone']).toBe('Asia/Tokyo');
    expect(mock.calls.at(-1)!.query.get('expand')).toContain('translations');
  },
);

test('a site without them is not, whatever languages it offers', async () => {
  const { send } = await serveOlder(OLDER, []);
  expect((await send('/')).status).toBe(200);
});

test('a time zone that JavaScript does not know is left out', async () => {
  const { send } = await serveOlder(OLDEST, [], 'Factory/Floor');
  expect((await send('/')).state.site.data).not.toHaveProperty(['plone.portal_timezone']);
});

test('a Plone that tells all is asked nothing more', async () => {
  const { send, mock } = await serveOlder({ ...OLDER, features: { multilingual: false } }, []);
  await send('/a');
  expect(mock.calls.map(({ path }) => path).sort()).toEqual(['/@site', '/a']);
});
