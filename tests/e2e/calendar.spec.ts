import { button, save, titleBlock } from './support/editing';
import { expect, logIn, open, test } from './support/fixtures';

const PANEL = '/@controlpanels/date-and-time';
const DATE = 'plone.app.querystring.operation.date';

test.use({ timezoneId: 'Asia/Tokyo' });

test.beforeEach(({ api }) =>
  api.patch(PANEL, { available_timezones: ['UTC', 'America/New_York'], portal_timezone: 'America/New_York' }),
);
test.afterEach(({ api }) => api.patch(PANEL, { portal_timezone: 'UTC' }));

test('an evening series in New York is on Tuesdays at eight in the form, on the page, in searches and in its file', async ({
  page,
  context,
  api,
  folder,
}) => {
  await logIn(context);
  await open(page, `${folder}/add?type=Event`);
  await titleBlock(page).fill('Choir');
  await page.locator('input[name=start]').fill('2037-02-24T20:00');
  await page.locator('input[name=end]').fill('2037-02-24T21:30');
  await page.locator('input[name=start]').fill('2037-03-03T20:00');
  await expect(page.locator('input[name=end]')).toHaveValue('2037-03-03T21:30');
  await button(page, 'Repeat…').click();
  await expect(page.getByLabel('Tuesday', { exact: true })).toBeChecked();
  await page.getByLabel('Thursday', { exact: true }).check({ force: true });
  await page.getByLabel('Times').fill('4');
  await page.getByLabel('Thursday, March 5, 2037').uncheck();
  await button(page, 'Apply').click();
  await save(page);
  await page.getByText('Every week').click();
  await expect(page.locator('.event-details li')).toHaveText(
    ['Tuesday, March 3', 'Tuesday, March 10', 'Thursday, March 12'].map((day) => `${day}, 2037`),
  );

  // The clocks change on 8 March, so eight in the evening is now midnight in UTC.
  const startingBetween = (from: string, to: string) => [
    { i: 'path', o: 'plone.app.querystring.operation.string.absolutePath', v: folder },
    { i: 'start', o: `${DATE}.between`, v: [from, to] },
  ];
  const count = async (from: string, to: string) =>
    (await api.post('/@querystring-search', { query: startingBetween(from, to) })).items_total;
  expect(await count('2037-03-10T23:45:00+00:00', '2037-03-11T00:15:00+00:00')).toBe(1);
  expect(await count('2037-03-05T12:00:00+00:00', '2037-03-10T12:00:00+00:00')).toBe(0);

  const querystring = { query: startingBetween('2037-03-09T12:00:00+00:00', '2037-04-01T12:00:00+00:00') };
  const listing = await api.create(folder, { blocks: [{ '@type': 'listing', querystring }] });
  await open(page, listing.path);
  await expect(page.locator('.listing-item time')).toHaveText('Mar 10, 2037');

  const file = await (await context.request.get(`${folder}/choir/ics_view`)).text();
  expect(file.split('\r\n')).toEqual(
    expect.arrayContaining([
      'DTSTART;TZID=America/New_York:20370303T200000',
      'EXDATE;TZID=America/New_York:20370305T200000',
    ]),
  );
  expect(await (await context.request.get(`${folder}/ics_view`)).text()).toContain('SUMMARY:Choir');
});
