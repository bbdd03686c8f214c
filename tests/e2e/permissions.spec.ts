import { expect, logIn, open, test } from './support/fixtures';
import { button, toolbar } from './support/management';

const ITEM_SCREENS =
  'contents historyview diff sharing aliases links-to-item manage-translations rules'.split(' ');
const PANELS =
  'site users groups usergroupmembership aliases moderate-comments relations dexterity-types rules addons undo database plone-upgrade'.split(
    ' ',
  );

const screensOf = (item: string) => [
  ...ITEM_SCREENS.map((screen) => `${item}/${screen}`),
  '/controlpanel',
  ...PANELS.map((panel) => `/controlpanel/${panel}`),
];

const mainOf = (html: string) => /<main.*<\/main>/s.exec(html)![0];

test('management screens answer a visitor with 401 and a link to log in', async ({ request, folder }) => {
  for (const address of [...screensOf(folder), '/personal-information', '/change-password']) {
    const response = await request.get(address);
    expect([address, response.status()]).toEqual([address, 401]);
    expect(mainOf(await response.text())).toMatch(/href="[^"]*\/login\?return_url=/);
  }
});

test('management screens answer a plain member with 403 and no such link', async ({
  context,
  page,
  api,
  folder,
}) => {
  await logIn(context, await api.createUser());
  for (const address of screensOf(folder)) {
    const response = await context.request.get(address);
    expect([address, response.status()]).toEqual([address, 403]);
    expect(mainOf(await response.text())).not.toContain('/login');
  }
  await open(page, folder);
  await expect(button(toolbar(page), /^Account of/)).toBeVisible();
  await expect(toolbar(page).getByRole('link')).toHaveCount(0);
  await expect(toolbar(page).getByRole('button')).toHaveCount(2);
});

test('a screen of an item that does not exist is not found', async ({ context }) => {
  await logIn(context);
  expect((await context.request.get('/no-such-item/sharing')).status()).toBe(404);
  expect((await context.request.get('/controlpanel/no-such-panel')).status()).toBe(404);
});
