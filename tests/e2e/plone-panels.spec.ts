import { expect, expectAccessible, logIn, open, test, unique } from './support/fixtures';
import {
  button,
  choose,
  dialog,
  field,
  fill,
  fromMore,
  fromRowMenu,
  pickItem,
  pickTerm,
  row,
  submit,
  tick,
} from './support/management';

test.skip(({ backend }) => backend !== 'plone', 'The embedded backend has none of these.');
test.beforeEach(({ context }) => logIn(context));

test('a content type gets behaviours, fields and first blocks', async ({ page, api }) => {
  const name = unique('kind');
  const type = name.replace('-', '_');
  const schema = () => api.get(`/@types/${type}`);
  await open(page, '/controlpanel/dexterity-types');
  await button(page, 'Add content type').click();
  await fill(dialog(page), { Title: name });
  await submit(page, 'Add');
  await button(page, 'Behaviors').click();
  await tick(page.getByRole('checkbox', { name: 'Lead Image' }));
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect.poll(async () => (await schema()).properties).toHaveProperty('image');

  await page.getByRole('tab', { name: 'Fields' }).click();
  for (const [id, kind] of [
    ['stock', 'Integer'],
    ['colour', 'Choice'],
  ]) {
    await button(page, 'Add field').click();
    await fill(dialog(page), { Title: id, 'Short name': id });
    await pickTerm(page, 'Type', kind);
    await field(dialog(page), 'Options').fill('red');
    await page.keyboard.press('Enter');
    await submit(page, 'Save');
  }
  await fromRowMenu(page, 'colour', 'Move up');
  await expect.poll(async () => (await schema()).fieldsets[0].fields.join()).toContain('colour,stock');
  await fromRowMenu(page, 'colour', 'Edit');
  await tick(dialog(page).getByRole('checkbox', { name: 'Required' }));
  await submit(page, 'Save');
  await expectAccessible(page);
  await fromRowMenu(page, 'stock', 'Delete');
  await submit(page, 'Delete');
  await expect(row(page, 'stock')).toBeHidden();
  const { properties, required } = await schema();
  expect([properties.stock, properties.colour.choices, required.includes('colour')]).toEqual([
    undefined,
    [['red', 'red']],
    true,
  ]);

  await page.getByRole('tab', { name: 'Blocks' }).click();
  await button(page, 'Set up blocks').click();
  await page.getByRole('textbox', { name: 'Text' }).fill('Start here');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect
    .poll(async () => JSON.stringify((await schema()).properties.blocks.default))
    .toContain('Start here');

  await page.getByRole('main').getByRole('link', { name: 'Content types' }).click();
  await fromRowMenu(page, name, 'Delete');
  await submit(page, 'Delete');
  await expect(row(page, name)).toBeHidden();
  await expect(schema()).rejects.toThrow('404');
});

test('visitors see a type’s own fields by title and in order, also once it has blocks', async ({
  page,
  request,
  api,
  folder,
}) => {
  const type = unique('book').replace('-', '_');
  await api.post('/@controlpanels/dexterity-types', { title: type });
  await api.post(`/@types/${type}`, { factory: 'label_textline_field', title: 'Writer & co' });
  await api.post(`/@types/${type}`, { factory: 'label_boolean_field', title: 'In stock?' });
  const { path } = await api.create(folder, { '@type': type, writer_co: 'Some author', in_stock: false });
  const shown = /<dt>Writer &amp; co<.*Some author.*<dt>In stock\?<\/dt><dd>No</s;
  expect(await (await request.get(path)).text()).toMatch(shown);

  await open(page, '/controlpanel/dexterity-types');
  await row(page, type).getByRole('link').first().click();
  await page.getByRole('tab', { name: 'Blocks' }).click();
  await button(page, 'Set up blocks').click();
  await expect(page.getByText('own fields are shown here')).toBeVisible();
  expect(JSON.stringify((await api.get(path)).blocks)).toContain('itemFields');
  expect(await (await request.get(path)).text()).toMatch(shown);
  await api.del(path);
  await api.del(`/@controlpanels/dexterity-types/${type}`);
});

test('a content rule acts in the folder that it is added to', async ({ page, api, folder }) => {
  const name = unique('rule');
  await open(page, '/controlpanel/rules');
  await button(page, 'Add rule').click();
  await fill(dialog(page), { Title: name });
  await pickTerm(page, 'Trigger', 'Object added to this container');
  await submit(page, 'Save');
  await choose(button(page, 'Add condition'), 'TALES expression');
  await fill(dialog(page), { 'TALES expression': 'python:False' });
  await submit(page, 'Save');
  await fromRowMenu(page, 'TALES expression', 'Edit');
  await fill(dialog(page), { 'TALES expression': 'python:True' });
  await submit(page, 'Save');
  await choose(button(page, 'Add action'), 'Transition workflow state');
  await pickTerm(page, 'Transition', 'Approve // Publish [publish]');
  await submit(page, 'Save');
  await expect(row(page, 'Transition workflow')).toBeVisible();
  await expectAccessible(page);

  await open(page, folder);
  await fromMore(page, 'Content rules');
  await choose(button(page, 'Add rule'), name);
  const enabled = row(page, name).getByRole('checkbox', { name: 'Enabled' });
  await expect(enabled).toBeChecked();
  await expectAccessible(page);
  const stateOfNew = async () => (await api.create(folder, { publish: false })).review_state;
  expect(await stateOfNew()).toBe('published');
  await tick(enabled);
  await expect(enabled).not.toBeChecked();
  expect(await stateOfNew()).toBe('private');

  await open(page, '/controlpanel/rules');
  await fromRowMenu(page, name, 'Delete');
  await submit(page, 'Delete');
  await expect(row(page, name)).toBeHidden();
  expect(JSON.stringify(await api.get('/@controlpanels/content-rules'))).not.toContain(name);
});

test('an add-on is installed and uninstalled', async ({ page, api }) => {
  const installed = async () => (await api.get('/@addons/Products.CMFPlacefulWorkflow')).is_installed;
  await open(page, '/controlpanel/addons');
  for (const command of ['Install', 'Uninstall']) {
    await fromRowMenu(page, 'Workflow Policy Support', command);
    await submit(page, command);
    await expect(row(page, 'Workflow Policy Support').getByText('Installed')).toBeVisible({
      visible: command === 'Install',
    });
    expect(await installed()).toBe(command === 'Install');
  }
});

test('a change is undone', async ({ page, api, folder }) => {
  await api.patch(folder, { title: 'A mistake' });
  await open(page, '/controlpanel/undo');
  await tick(row(page, `PATCH /Plone${folder}`).getByRole('checkbox'));
  await button(page, 'Undo').click();
  await submit(page, 'Undo');
  await expect.poll(async () => (await api.get(folder)).title).toBe('Test folder');
});

test('a relation is added and deleted', async ({ page, api, folder }) => {
  const [source, target] = [unique('source').replace('-', ''), unique('target').replace('-', '')];
  const { path } = await api.create(folder, { title: source });
  await api.create(folder, { title: target });
  const related = async () => (await api.get(path)).relatedItems.map(({ title }) => title);
  await open(page, '/controlpanel/relations');
  await button(page, 'Add relation').click();
  for (const [label, title] of [
    ['Source', source],
    ['Target', target],
  ]) {
    await button(dialog(page).getByRole('group', { name: label }), 'Browse').click();
    await pickItem(page, title);
  }
  await submit(page, 'Add');
  expect(await related()).toEqual([target]);
  await fromRowMenu(page, source, 'Delete');
  await submit(page, 'Delete');
  await expect.poll(related).toEqual([]);
});

test('the database and upgrade panels show what the backend reports', async ({ page, api }) => {
  await open(page, '/controlpanel/database');
  await expect(page.getByRole('definition').first()).toHaveText((await api.get('/@database')).db_name);
  await open(page, '/controlpanel/plone-upgrade');
  await expect(page.getByRole('definition').first()).toHaveText((await api.get('/@system')).plone_version);
  await expect(page.getByText('The site is up to date.')).toBeVisible();
});
