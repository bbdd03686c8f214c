import { readFileSync } from 'node:fs';
import { expect, expectAccessible, logIn, open, test, unique } from './support/fixtures';
import { button, dialog, fill, fromRowMenu, PIXEL, row, submit } from './support/management';

const PLONE_ONLY = ['dexterity-types', 'rules', 'addons', 'undo', 'database', 'plone-upgrade'];

test.beforeEach(({ context }) => logIn(context));

test('the overview lists what the backend offers, and every entry opens', async ({
  context,
  page,
  backend,
}) => {
  // It visits and checks some twenty screens.
  test.slow();
  await open(page, '/controlpanel');
  await expectAccessible(page);
  const links = page.getByRole('main').getByRole('link');
  const paths = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')!));
  expect(paths).toEqual(
    expect.arrayContaining(['site', 'users', 'aliases', 'mail'].map((id) => `/controlpanel/${id}`)),
  );
  for (const path of PLONE_ONLY.map((id) => `/controlpanel/${id}`)) {
    expect([path, paths.includes(path)]).toEqual([path, backend === 'plone']);
    if (backend === 'embedded') expect((await context.request.get(path)).status()).toBe(404);
  }

  for (const path of paths) {
    await page.locator(`main a[href="${path}"]`).click();
    await expect(page.locator('main :is(form, table, dl)').first(), path).toBeVisible();
    await expect(page.getByRole('main').getByRole('progressbar')).toHaveCount(0);
    await expect(page.getByText('Try again')).toBeHidden();
    await expectAccessible(page);
    await page.getByRole('main').getByRole('link', { name: 'Site setup' }).click();
  }
  await page.getByRole('searchbox', { name: 'Find a setting' }).fill('time zone');
  await expect(links).toHaveText([/^Date and time/]);
});

test('a new title and logo show at once', async ({ page, api }) => {
  const { site_title, site_logo } = (await api.get('/@controlpanels/site')).data;
  try {
    await open(page, '/controlpanel/site');
    await page.getByLabel(/^Site title/).fill('Harbour <Times>');
    await page.getByRole('main').getByRole('link', { name: 'Site setup' }).click();
    await button(dialog(page), 'Keep editing').click();
    await button(page, 'Save').click();
    await expect(page.getByRole('banner')).toContainText('Harbour <Times>');
    await page.locator('input[type=file]').setInputFiles({ ...PIXEL, name: 'logo.png' });
    await expect(page.getByText('logo.png')).toBeVisible();
    await button(page, 'Save').click();
    await expect(page.getByRole('banner').locator('img')).toHaveJSProperty('naturalWidth', 1);
    expect((await api.get('/@site'))['plone.site_title']).toBe('Harbour <Times>');
  } finally {
    await api.patch('/@controlpanels/site', { site_title, site_logo });
  }
});

test('the navigation depth takes effect, and is left out where it would not', async ({
  page,
  api,
  folder,
  backend,
}) => {
  const depth = page.getByLabel(/^Navigation depth/);
  await api.patch(folder, { exclude_from_nav: false });
  const { path } = await api.create(folder);
  await open(page, '/controlpanel/navigation');
  await expect(button(page, 'Save')).toBeVisible();
  if (backend === 'plone') return await expect(depth).toHaveCount(0);
  for (const levels of [1, 2]) {
    await depth.fill(String(levels));
    await button(page, 'Save').click();
    await expect(page.locator(`header a[href="${path}"]`)).toHaveCount(levels - 1);
  }
});

test('redirects come from a spreadsheet’s file all or not at all, and go back out', async ({
  page,
  request,
  api,
  folder,
}) => {
  const { path: target } = await api.create(folder);
  const stored = async () =>
    (await api.get(`/@aliases?q=${folder}`)).items.map(({ path }) => path.replace(folder, '')).sort();
  const upload = (rows: string[]) =>
    page.locator('input[type=file]').setInputFiles({
      name: 'moves.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(`\uFEFF${['Moves in May;', 'Old;New', ';', ...rows].join('\r\n')}`, 'utf16le'),
    });
  const good = [`${folder}/größe;${target}`, `${folder}/out;${folder}`];

  await open(page, '/controlpanel/aliases');
  await upload([...good, `${folder}/bad;${folder}/nowhere`, `${target};${folder}`]);
  await expect(page.getByRole('main').getByRole('alert').getByRole('listitem')).toHaveText([
    `Row 6, “${folder}/nowhere”: No item has this address.`,
    `Row 7, “${target}”: An item has this address.`,
  ]);
  await expectAccessible(page);
  expect(await stored()).toEqual([]);

  await upload(good);
  await expect(page.getByText('2 redirects added')).toBeVisible();
  await button(page, 'Add redirect').click();
  await fill(dialog(page), { 'Old address': `${folder}/typed`, 'Leads to': target });
  await submit(page, 'Add');
  expect(await stored()).toEqual(['/größe', '/out', '/typed']);
  expect(new URL((await request.get(`${folder}/größe`)).url()).pathname).toBe(target);
  await page.getByRole('searchbox', { name: 'Old address begins with' }).fill(`${folder}/gr`);
  await expect(page.getByRole('rowheader')).toHaveText([`${folder}/größe`]);

  const download = page.waitForEvent('download');
  await button(page, 'Download CSV').click();
  const file = await (await download).path();
  expect(readFileSync(file, 'utf8')).toContain(`\r\n${folder}/größe,${target},`);
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(page.getByText('0 redirects added')).toBeVisible();
});

test('comments are deleted, and approved where the backend can', async ({
  page,
  request,
  api,
  folder,
  backend,
}) => {
  const { globally_enabled, moderation_enabled, anonymous_comments } = (
    await api.get('/@controlpanels/discussion')
  ).data;
  await api.patch('/@controlpanels/discussion', {
    globally_enabled: true,
    moderation_enabled: true,
    anonymous_comments: true,
  });
  const { path } = await api.create(folder, { allow_discussion: true });
  try {
    const [kind, spam] = [unique('kind'), unique('spam')];
    for (const text of [kind, spam])
      await request.post(`/++api++${path}/@comments`, {
        data: { text, author_name: 'A visitor' },
        headers: { Accept: 'application/json' },
      });

    await open(page, '/controlpanel/moderate-comments');
    await expect(row(page, kind)).toContainText('Pending review');
    await expectAccessible(page);
    await fromRowMenu(page, spam, 'Delete');
    await submit(page, 'Delete');
    await expect(row(page, spam)).toBeHidden();
    expect((await api.get(`${path}/@comments`)).items.map(({ text }) => text.data)).toEqual([kind]);

    if (backend === 'plone')
      return await expect(page.getByText('in its own user interface only')).toBeVisible();
    await fromRowMenu(page, kind, 'Approve');
    await expect(row(page, kind)).toContainText('Published');
    expect(await (await request.get(`/++api++${path}/@comments`)).text()).toContain(kind);
  } finally {
    // Plone leaves an item in its catalogue if the folder around it is deleted while it has comments.
    for (const comment of (await api.get(`${path}/@comments`)).items) await api.del(comment['@id']);
    await api.patch('/@controlpanels/discussion', {
      globally_enabled,
      moderation_enabled,
      anonymous_comments,
    });
  }
});
