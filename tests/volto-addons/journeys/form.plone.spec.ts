import { logIn } from '../../e2e/support/fixtures';
import { addBlock, blocksOf, expect, offerGerman, open, test, unfold } from './support';

const SETTINGS = {
  '@type': 'form',
  default_to: 'desk@example.org',
  default_from: 'site@example.org',
  default_subject: 'Question',
  captcha: 'honeypot',
  store: true,
};

const field = (id: string, field_type: string, more = {}) => ({
  id,
  field_id: id,
  label: id,
  field_type,
  ...more,
});

test('a form is built, filled in and stored', async ({ editor, page, visit, api }) => {
  const block = await addBlock(editor, page, 'Form');
  const { sidebar } = editor;
  await sidebar.getByLabel('Recipients').fill(SETTINGS.default_to);
  await sidebar.getByLabel('Default sender').fill(SETTINGS.default_from);
  await sidebar.getByLabel('Mail subject').fill(SETTINGS.default_subject);
  await unfold(sidebar, 'Manage data');
  await sidebar.getByText('Store compiled data').click();
  await sidebar.getByRole('combobox', { name: 'Captcha provider' }).click();
  await page.getByRole('option', { name: /Honeypot/ }).click();
  const fieldSettings = sidebar.locator('.accordion .content.active');
  await fieldSettings.locator('[name=label]').fill('Name');
  await fieldSettings.getByText('Required', { exact: true }).click();
  await block.locator('.add-element').click();
  await expect(fieldSettings.locator('[name=label]')).toHaveValue('');
  await fieldSettings.locator('[name=label]').fill('Question');
  await fieldSettings.locator('select').selectOption('textarea');
  await block.locator('.dragsubblock').last().dragTo(block.locator('.single-block').first());
  const item = await editor.save();
  expect(blocksOf(item)[1].subblocks).toMatchObject([
    { label: 'Question', field_type: 'textarea' },
    { label: 'Name', required: true },
  ]);

  expect(await visit(item)).toMatch(/class="block form".*Question.*Name/);
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.getByText('There are some errors in the form.')).toBeVisible();
  await page.getByLabel('Name').fill('Ada');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.getByText('Sent!')).toBeVisible();
  expect(JSON.stringify((await api.get(`${item['@id']}/@form-data`)).items)).toContain('Ada');
});

test('every kind of field submits, in German, and editors see the answers', async ({
  context,
  page,
  api,
  folder,
}) => {
  await offerGerman(api);
  const choices = { input_values: ['Tea', 'Coffee'] };
  const subblocks = [
    field('Mail', 'from'),
    field('Age', 'number'),
    field('Drink', 'select', choices),
    field('One', 'single_choice', { input_values: ['Left', 'Right'] }),
    field('Many', 'multiple_choice', { input_values: ['Salt', 'Pepper'] }),
    field('Agreed', 'checkbox'),
    field('Day', 'date'),
    field('File', 'attachment'),
  ];
  const { path } = await api.create(folder, { language: 'de', blocks: [{ ...SETTINGS, subblocks }] });
  await open(page, path);
  const form = page.locator('.block.form');
  await form.locator('.react-select__control').click();
  await form.getByText('Coffee', { exact: true }).click();
  await form.getByLabel('Mail').fill('ada@example.org');
  await form.getByLabel('Age').fill('36');
  await form.getByLabel('Right').check();
  await form.getByText('Pepper').click();
  await form.getByText('Agreed').click();
  await form.getByPlaceholder('Datum').click();
  await form.locator('.CalendarMonth[data-visible=true]').getByText('15', { exact: true }).click();
  await form
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await expect(form.getByText('a.txt')).toBeVisible();
  await form.getByRole('button', { name: 'Senden' }).click();
  await expect(form.locator('.positive.message')).toBeVisible();

  await logIn(context);
  await open(page, `${path}/edit`);
  await page.locator('.block-editor-form').getByText('Daten', { exact: true }).click();
  for (const answer of ['ada@example.org', '36', 'Coffee', 'Right', 'Pepper', 'Ja', '-15', 'a.txt']) {
    await expect(page.locator('.dt-wrapper tbody')).toContainText(answer);
  }
});
