import { append, button, PIXEL, save, textsOf, titleBlock, twoParagraphs } from './support/editing';
import { expect, expectAccessible, logIn, open, unique } from './support/fixtures';
import { fill } from './support/management';
import { multilingualTest as test } from './support/other-sites';

test('a page is translated beside its original, and the two are linked', async ({ page, context, api }) => {
  const original = await api.create('/en', { id: unique('page'), title: 'Welcome', ...twoParagraphs() });
  const title = unique('willkommen');
  await logIn(context, await api.createUser());
  expect((await context.request.get(`${original.path}/create-translation?language=de`)).status()).toBe(403);
  await logIn(context);
  await open(page, `${original.path}/create-translation?language=de`);
  await expect(
    page.frameLocator('iframe[title=Original]').getByRole('heading', { name: 'Welcome' }),
  ).toBeVisible();
  await expect(titleBlock(page)).not.toContainText('Welcome');
  await titleBlock(page).fill(title);
  await append(page, 0, ' auf Deutsch');
  await expectAccessible(page);
  await save(page);

  await expect(page).toHaveURL(`/de/${title}`);
  const made = await api.get(`/de/${title}`);
  expect([made.language.token, textsOf(made)]).toEqual(['de', ['One auf Deutsch', 'Two']]);
  expect(Object.keys(made.blocks).filter((id) => id in original.blocks)).toEqual([]);
  expect((await api.get(`${original.path}/@translations`)).items).toMatchObject([{ '@id': made['@id'] }]);
  await open(page, `${original.path}/create-translation?language=de`);
  await expect(page).toHaveURL(`/de/${title}/edit`);
  await expect(button(page, 'Original')).toHaveCount(0);
});

/** A type whose fields only Plone has: a Decimal, and an image that all translations share. */
async function addProductType(api: any) {
  const plone = new URL('Multilingual', process.env.PLONE_URL).href;
  const title = unique('product');
  const type = title.replace('-', '_');
  await api.post('/@controlpanels/dexterity-types', { title });
  await api.patch(`/@controlpanels/dexterity-types/${type}`, { 'plone.translatable': true });
  const field = (name: string, kind: string, more = '') =>
    `<field name="${name}" type="${kind}" ${more}><title>${name}</title><required>False</required></field>`;
  const source = `<model xmlns="http://namespaces.plone.org/supermodel/schema"
    xmlns:lingua="http://namespaces.plone.org/supermodel/lingua"><schema>
    ${field('weight', 'zope.schema.Float')}${field('price', 'zope.schema.Decimal')}${field('tax', 'zope.schema.Decimal')}
    ${field('photo', 'plone.namedfile.field.NamedBlobImage', 'lingua:independent="true"')}</schema></model>`;
  const headers = { Authorization: `Basic ${btoa('admin:admin')}` };
  const _authenticator = await (await fetch(`${plone}/@@authenticator/token`, { headers })).text();
  const body = new URLSearchParams({ source, _authenticator, 'form.button.save': '1' });
  await fetch(`${plone}/dexterity-types/${type}/@@modeleditor`, { method: 'POST', headers, body });
  return type;
}

test('a translation keeps its original’s image, and numbers are stored as typed', async ({
  page,
  context,
  api,
  backend,
}) => {
  const isPlone = backend === 'plone';
  const [type, name] = isPlone ? [await addProductType(api), 'photo'] : ['Image', 'image'];
  const image = {
    data: PIXEL.buffer.toString('base64'),
    encoding: 'base64',
    filename: PIXEL.name,
    'content-type': PIXEL.mimeType,
  };
  const original = await api.create('/en', { '@type': type, id: unique('item'), [name]: image });
  await logIn(context);
  await open(page, `${original.path}/create-translation?language=de`);
  await page.locator('input[name=title]').fill('Produkt');
  if (isPlone) await fill(page, { weight: '5', tax: '19.99', price: '1234567890123456.99' });
  await save(page);

  const [{ '@id': address }] = (await api.get(`${original.path}/@translations`)).items;
  // Plone copies shared fields at each change of any translation.
  await api.patch(address, { description: 'Geändert' });
  const both = [await api.get(original.path), await api.get(address)];
  expect(both.map((item) => item[name]?.filename)).toEqual([PIXEL.name, PIXEL.name]);
  if (isPlone) expect(both[1]).toMatchObject({ weight: 5, tax: '19.99', price: '1234567890123456.99' });
});
