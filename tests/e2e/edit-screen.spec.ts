import {
  append,
  button,
  recordWrites,
  save,
  settings,
  textBlock,
  textsOf,
  titleBlock,
  twoParagraphs,
} from './support/editing';
import { expect, expectAccessible, logIn, open, paragraph, test } from './support/fixtures';

test('a visitor is asked to log in, a member is refused, and an unknown type is not found', async ({
  page,
  context,
  api,
  folder,
}) => {
  const screens = ['edit', 'add?type=Document', 'create-translation?language=en'].map(
    (name) => `${folder}/${name}`,
  );
  const statuses = (addresses: string[]) =>
    Promise.all(addresses.map(async (address) => (await context.request.get(address)).status()));
  expect(await statuses(screens)).toEqual([401, 401, 401]);
  await open(page, screens[0]);
  await expect(page.getByRole('main').getByRole('link', { name: 'Log in' })).toBeVisible();

  await logIn(context, await api.createUser());
  expect(await statuses(screens.slice(0, 2))).toEqual([403, 403]);
  await logIn(context);
  expect(await statuses([`${folder}/add?type=Nope`, `${folder}/create-translation?language=xx`])).toEqual([
    404, 404,
  ]);
});

test.describe('an editor', () => {
  test.beforeEach(({ context }) => logIn(context));

  test('adds a page, is led to its missing title, and goes on editing after a save', async ({
    page,
    api,
    folder,
  }) => {
    await open(page, `${folder}/add?type=Document`);
    await append(page, 0, 'First words');
    await settings(page).getByRole('tab', { name: 'Block' }).click();
    await button(page, 'Save').click();
    const title = settings(page).getByRole('textbox', { name: 'Title', exact: true });
    await expect(title).toBeFocused();
    await expect(settings(page).getByRole('alert')).toHaveText('This field is required.');
    await expectAccessible(page);

    await page.keyboard.type('Fish & <chips>');
    await textBlock(page).click();
    await page.keyboard.press('End');
    // The typing goes on while the new page is being made.
    await page.route(`**/++api++${folder}`, async (route) => {
      await page.keyboard.type(', and');
      await route.fallback();
    });
    await page.keyboard.press('Control+s');
    await expect(page).toHaveURL(`${folder}/fish-chips/edit`);
    await expect(page.getByRole('heading', { name: 'Edit Fish' })).toBeVisible();
    await expect(textBlock(page)).toBeFocused();
    await page.keyboard.type(' more');
    await button(page, 'Save and continue').click();
    await expect(page.getByText('All changes saved')).toBeVisible();
    const saved = await api.get(`${folder}/fish-chips`);
    expect([saved.title, textsOf(saved), saved.lock.locked]).toEqual([
      'Fish & <chips>',
      ['First words, and more'],
      true,
    ]);
  });

  test('sends only what changed, and never sees the backend’s own address', async ({
    page,
    api,
    folder,
    backend,
  }) => {
    const unknown = { '@type': 'nope', kept: [1, { deep: null }] };
    const { path } = await api.create(folder, { blocks: [{ '@type': 'title' }, unknown, paragraph('One')] });
    const writes = recordWrites(page);
    const html = await (await open(page, `${path}/edit`)).text();
    await titleBlock(page).fill('Renamed');
    await save(page);
    await open(page, `${path}/edit`);
    await append(page, 0, '!');
    await save(page);

    const patches = writes.filter(({ call }) => call === `PATCH ${path}`).map(({ body }) => body);
    expect(patches.map(Object.keys)).toEqual([['title'], ['blocks', 'blocks_layout']]);
    expect(Object.values((await api.get(path)).blocks)).toContainEqual(unknown);
    if (backend === 'plone')
      expect(html + JSON.stringify(writes)).not.toContain(new URL(process.env.PLONE_URL!).host);
  });

  test('undoes and redoes across fields and blocks with the buttons', async ({ page, api, folder }) => {
    const { path } = await api.create(folder, twoParagraphs());
    await open(page, `${path}/edit`);
    await settings(page).getByRole('textbox', { name: 'Title', exact: true }).fill('Changed');
    await append(page, 0, '!');
    await button(page, 'Undo').click();
    await expect(textBlock(page)).toHaveText('One');
    await button(page, 'Undo').click();
    await expect(page.getByText('All changes saved')).toBeVisible();
    await button(page, 'Redo').click();
    await expect(titleBlock(page)).toHaveText('Changed');
  });

  test('previews unsaved work in a window of each width', async ({ page, api, folder }) => {
    const { path } = await api.create(folder, twoParagraphs());
    await open(page, `${path}/edit`);
    await append(page, 0, ' unsaved');
    await button(page, 'Preview').click();
    const frame = page.frameLocator('iframe[title=Preview]');
    const text = frame.getByText('One unsaved');
    for (const [device, width] of Object.entries({ Phone: 390, Tablet: 820, Desktop: 1280 })) {
      await button(page, device).click();
      await expect
        .poll(() => text.evaluate((_, px) => matchMedia(`(width: ${px}px)`).matches, width))
        .toBe(true);
    }
    const fontOf = (element: Element) => getComputedStyle(element).fontFamily;
    await expect
      .poll(() => frame.locator('body').evaluate(fontOf))
      .toBe(await page.locator('body').evaluate(fontOf));
    await expectAccessible(page);
    await frame.getByRole('banner').getByRole('link').first().click();
    await expect(text).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(button(page, 'Preview')).toBeFocused();
  });

  test('is shown what to mend before publishing, and where', async ({ page, api, folder }) => {
    const link = (url: string) => ({ type: 'link', data: { url }, children: [{ text: 'link' }] });
    const blocks = [
      { '@type': 'title' },
      { '@type': 'slate', plaintext: 'Deep', value: [{ type: 'h3', children: [{ text: 'Deep' }] }] },
      { '@type': 'slate', value: [{ type: 'p', children: [link(folder), link(`${folder}/gone`)] }] },
    ];
    const { path } = await api.create(folder, { blocks });
    await open(page, `${path}/edit`);
    await button(page, 'Checks').click();
    const findings = page.getByRole('dialog').getByRole('listitem');
    await expect(findings).toHaveText([/skips a level.*Deep/, /does not exist.*\/gone/]);
    await expectAccessible(page);
    await button(findings.first(), 'Show').click();
    await expect(page.locator(':focus')).toHaveText(/^Deep/);
  });

  test('works on a phone, where an error opens the settings', async ({ page, folder }) => {
    await page.setViewportSize({ width: 360, height: 700 });
    await open(page, `${folder}/add?type=Document`);
    await button(page, 'Save').click();
    await expect(settings(page).getByRole('textbox', { name: 'Title', exact: true })).toBeFocused();
    await expect(button(page, 'Save')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
