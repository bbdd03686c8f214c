import { grid } from '../../e2e/support/block-editor';
import { logIn } from '../../e2e/support/fixtures';
import { blocksOf, expect, open, paragraph, styleOf, test } from '../../volto-addons/journeys/support';

const GREY = 'rgb(236, 235, 235)';
const title = { '@type': 'title' };

test("a visitor gets the theme's header, fat menu, footer, widths and colours", async ({
  page,
  api,
  folder,
  visit,
}) => {
  const section = await api.create('/', { title: 'Research', blocks: [title] });
  await api.create(section.path, { title: 'Glaciers', blocks: [title] });
  const item = await api.create(folder, {
    blocks: [
      title,
      paragraph('On white'),
      { ...paragraph('On grey'), theme: 'grey' },
      grid(paragraph('In a card')),
      {
        '@type': 'listing',
        variation: 'grid',
        querystring: {
          query: [{ i: 'Title', o: 'plone.app.querystring.operation.string.contains', v: 'Glaciers' }],
        },
      },
    ],
  });

  expect(await visit({ '@id': item.path })).toMatch(
    /blocks-group-wrapper grey.*On grey.*In a card.*Glaciers/s,
  );
  await expect(page.locator('.blocks-group-wrapper.grey')).toHaveCSS('background-color', GREY);
  expect((await page.getByText('On white').boundingBox())?.width).toBe(620);
  await expect(page.locator('.block.listing.grid .card')).toContainText('Glaciers');
  await expect(page.locator('#footer')).toContainText('Volto Light Theme');
  // From the project's _variables.scss and _main.scss.
  expect(await styleOf(page.locator('html'), '--project-variable')).toBe('3px');
  expect(await styleOf(page.locator('html'), '--theme-variable')).toBe('620px');

  // The fat menu is a setting of the theme's Python half, which this backend lacks.
  await page.route(/\+\+api\+\+\/research\?/, async (route) => {
    const json = await (await route.fetch()).json();
    const header = { from: { '@id': '/' }, data: { has_fat_menu: true } };
    json['@components'].inherit = { 'voltolighttheme.header': header };
    await route.fulfill({ json });
  });
  await page.locator('#navigation').getByRole('link', { name: 'Research' }).click();
  await page.locator('#navigation button.item', { hasText: 'Research' }).click();
  await page.locator('.submenu.active').getByRole('link', { name: 'Glaciers' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Glaciers');
});

test("an editor writes on a canvas that looks like the page, and picks a colour with the theme's widget", async ({
  page,
  editor,
  visit,
}) => {
  const look = async (text) => ({
    width: (await text.boundingBox()).width,
    font: await styleOf(text, 'font'),
    color: await styleOf(text, 'color'),
  });
  await editor.open(['First', 'Second']);
  await editor.text('Second').click();
  await editor.press('End');
  await editor.type(' line');
  await editor.sidebar.locator('label:has([value=grey])').click();
  await expect(editor.block('Text').last()).toHaveCSS('background-color', GREY);
  const onCanvas = await look(editor.canvas.locator('p', { hasText: 'First' }));
  const item = await editor.save();
  expect(blocksOf(item)[2]).toMatchObject({ plaintext: 'Second line', theme: 'grey' });

  await visit(item);
  await expect(page.locator('.blocks-group-wrapper.grey')).toHaveText('Second line');
  expect(await look(page.getByText('First', { exact: true }))).toEqual(onCanvas);
});

test("the theme's style sheets change nothing in the toolbar or on a screen", async ({
  page,
  context,
  folder,
}) => {
  await logIn(context);
  await open(page, `${folder}/sharing`);
  await expect(page.getByRole('main').getByRole('checkbox').first()).toBeAttached();
  const [themed, plain] = await page.evaluate(() => {
    const names =
      'color background-color font letter-spacing text-transform margin-top padding border display'.split(
        ' ',
      );
    const elements = [...document.querySelectorAll('#root > :not(#main) *, main *')];
    const read = () =>
      elements.map((element) => {
        const style = getComputedStyle(element);
        return `${element.localName}.${element.getAttribute('class')} ${names.map((name) => style.getPropertyValue(name))}`;
      });
    const before = read();
    // Portico's rules are those in cascade layers.
    for (const sheet of document.styleSheets) {
      for (let index = sheet.cssRules.length - 1; index >= 0; index--) {
        if (!sheet.cssRules[index].cssText.startsWith('@layer')) sheet.deleteRule(index);
      }
    }
    for (const animation of document.getAnimations()) animation.cancel();
    return [before, read()];
  });
  expect(themed.length).toBeGreaterThan(50);
  expect(themed).toEqual(plain);
});
