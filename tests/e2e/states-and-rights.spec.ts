import { expect, expectAccessible, logIn, open, test, unique } from './support/fixtures';
import {
  button,
  choose,
  dialog,
  field,
  fill,
  fromRowMenu,
  row,
  submit,
  tick,
  toolbar,
} from './support/management';

const blocks = [{ '@type': 'title' }];
const FUTURE = '2090-01-02T10:00:00+00:00';

test('the toolbar says when an item is scheduled, expired, an old version or a working copy', async ({
  page,
  context,
  api,
  folder,
}) => {
  await logIn(context);
  const scheduled = await api.create(folder, { id: 'soon', blocks, effective: FUTURE });
  await open(page, scheduled.path);
  await expect(button(toolbar(page), 'State: Scheduled')).toBeVisible();
  await expect(toolbar(page)).toContainText(/until its publishing date:.*2090/);
  await expectAccessible(page);

  const dates = { effective: '2001-01-01T10:00:00+00:00', expires: '2002-01-02T10:00:00+00:00' };
  const expired = await api.create(folder, { id: 'past', title: 'Past', blocks, ...dates });
  await api.patch(expired.path, { description: 'Changed' });
  await open(page, `${expired.path}?version=0`);
  await expect(toolbar(page)).toContainText('a version from the item’s history');
  await toolbar(page).getByRole('link', { name: 'Open the current version' }).click();
  await expect(toolbar(page)).toContainText(/since it expired:.*2002/);
  await open(page, `${folder}/contents`);
  await expect(row(page, 'Past')).toContainText('Expired');
  await expect(row(page, 'Past')).not.toContainText('Published');

  const copy = await api.post(`${scheduled.path}/@workingcopy`);
  await open(page, copy['@id']);
  await expect(button(toolbar(page), 'State: Working copy')).toBeVisible();
  await api.del(`${copy['@id']}/@workingcopy`);
});

test('a reviewer finds a pending item with a future date, and sends it back with a reason', async ({
  page,
  context,
  api,
  folder,
}) => {
  const title = unique('Draft');
  const { path } = await api.create(folder, { title, blocks, effective: FUTURE, publish: false });
  await api.post(`${path}/@workflow/submit`, {});
  await logIn(context, await api.createUser(['Member', 'Reviewer']));
  await open(page, `/search?SearchableText=${title}`);
  await expect(page.getByRole('main').getByRole('link', { name: title })).toBeVisible();
  await toolbar(page)
    .getByRole('button', { name: /^Go to/ })
    .click();
  await dialog(page).getByText(title).click();

  await choose(toolbar(page).getByRole('button', { name: /^State: Pending/ }), 'Send back');
  await fill(dialog(page), { Reason: 'Name the <source>.' });
  await submit(page, 'Send back');
  await expect(page).toHaveURL(folder);

  await logIn(context);
  await open(page, path);
  await expect(toolbar(page)).toContainText('Sent back: Name the <source>.');
});

test('submitting a folder with its items passes over those that are published', async ({
  page,
  context,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, { id: 'section', title: 'Section', publish: false });
  await api.create(path, { id: 'live' });
  await api.create(`${path}/live`, { id: 'draft', publish: false });
  await logIn(context);
  await open(page, `${folder}/contents`);
  await fromRowMenu(page, 'Section', 'Change state');
  await field(dialog(page), 'Action').selectOption('Submit for publication');
  await tick(dialog(page).getByRole('checkbox'));
  await submit(page, 'Apply');
  const stateOf = async (rest: string) => (await api.get(path + rest)).review_state;
  expect(await Promise.all(['', '/live', '/live/draft'].map(stateOf))).toEqual([
    'pending',
    'published',
    'pending',
  ]);
});

test('an Editor is offered no renaming, and no change of state for a file', async ({
  page,
  context,
  api,
  folder,
}) => {
  const file = { data: 'Hello', filename: 'notes.txt', 'content-type': 'text/plain' };
  await api.create(folder, { '@type': 'File', title: 'Notes', file });
  await logIn(context, await api.createUser(['Member', 'Editor']));
  await open(page, `${folder}/contents`);
  await row(page, 'Notes')
    .getByRole('button', { name: /^Actions for/ })
    .click();
  await expect(page.getByRole('menuitem', { name: 'Tags' })).toBeVisible();
  await expect(page.getByRole('menuitem', { name: /Rename|Change state/ })).toHaveCount(0);
});

test('unticking a role that comes from a group is not called saved, and all of 26 groups show', async ({
  page,
  context,
  api,
}) => {
  const { login } = await api.createUser();
  const groups = Array.from({ length: 25 }, (_, index) => `${login}-${index}`);
  for (const groupname of groups) await api.post('/@groups', { groupname, users: [login] });
  await api.patch('/@groups/Reviewers', { users: { [login]: true } });
  await logIn(context);
  await open(page, '/controlpanel/users');
  await fromRowMenu(page, login, 'Edit');
  await expect(dialog(page).getByRole('checkbox', { name: login, checked: true })).toHaveCount(25);
  await expect(dialog(page).getByRole('checkbox', { name: 'Reviewers' })).toBeChecked();
  await tick(dialog(page).getByRole('checkbox', { name: 'Reviewer', exact: true }));
  await button(dialog(page), 'Save').click();
  await expect(dialog(page)).toContainText('Not removed, because it comes from a group: Reviewer.');
  for (const group of groups) await api.del(`/@groups/${group}`);
});
