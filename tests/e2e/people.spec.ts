import type { Page } from '@playwright/test';
import { startMailServer } from '../contract/support/mail';
import { apiOf, expect, expectAccessible, logIn, open, test, unique } from './support/fixtures';
import {
  button,
  choose,
  dialog,
  field,
  fill,
  fromRowMenu,
  PIXEL,
  row,
  submit,
  tick,
  toolbar,
} from './support/management';

const PASSWORD = 'quite another password';

const accepts = (site: string, login: string, password: string) =>
  apiOf(site)
    .post('/@login', { login, password })
    .then(
      () => true,
      () => false,
    );

/** Plone puts its own setting for the frontend's origin into the link. */
const linkIn = ({ text }: { text: string }) => /\/passwordreset\/\S+/.exec(text)![0];

async function choosePassword(page: Page, login: string) {
  await fill(page, { 'User name': login, 'New password': PASSWORD, 'Repeat the password': PASSWORD });
  await button(page, 'Save').click();
}

test('a user is created, found, changed and deleted', async ({ context, page, api, site }) => {
  const name = unique('user');
  await logIn(context);
  await open(page, '/controlpanel/users');
  await button(page, 'Add user').click();
  await fill(dialog(page), {
    'Full name': `Full ${name}`,
    'User name': name,
    Email: `${name}@example.org`,
    Password: PASSWORD,
  });
  await tick(dialog(page).getByRole('checkbox', { name: 'Reviewers' }));
  await expectAccessible(page);
  await submit(page, 'Save');
  expect(await accepts(site, name, PASSWORD)).toBe(true);

  await page.getByRole('searchbox', { name: 'Search users' }).fill(name);
  await expect(page.getByRole('rowheader')).toHaveCount(1);
  await expect(row(page, name)).toContainText('Reviewers');
  await expectAccessible(page);
  await fromRowMenu(page, name, 'Edit');
  await tick(dialog(page).getByRole('checkbox', { name: 'Editor', exact: true }));
  await tick(dialog(page).getByRole('checkbox', { name: 'Reviewers' }));
  await submit(page, 'Save');
  expect((await api.get(`/@users/${name}`)).roles.sort()).toEqual(['Editor', 'Member']);

  await fromRowMenu(page, name, 'Delete');
  await submit(page, 'Delete');
  await expect(row(page, name)).toBeHidden();
  expect(await accepts(site, name, PASSWORD)).toBe(false);
});

test('a group gives its roles to its members', async ({ context, page, api }) => {
  const group = unique('group');
  const { login } = await api.createUser();
  const roles = async () => (await api.get(`/@users/${login}`)).roles;
  await logIn(context);
  await open(page, '/controlpanel/groups');
  await button(page, 'Add group').click();
  await fill(dialog(page), { 'Short name': group });
  await submit(page, 'Save');
  await fromRowMenu(page, group, 'Edit');
  await tick(dialog(page).getByRole('checkbox', { name: 'Contributor' }));
  await submit(page, 'Save');
  await expect(row(page, group)).toContainText('Contributor');
  await expectAccessible(page);

  await fromRowMenu(page, group, 'Members');
  await page.getByRole('searchbox', { name: 'Search users and groups' }).fill(login);
  await button(page, `Add ${login}`).click();
  await expect.poll(roles).toContain('Contributor');
  await expectAccessible(page);
  await button(page, `Remove ${login}`).click();
  await expect.poll(roles).not.toContain('Contributor');

  await page.goBack();
  await fromRowMenu(page, group, 'Delete');
  await submit(page, 'Delete');
  await expect(row(page, group)).toBeHidden();
  await expect(api.get(`/@groups/${group}`)).rejects.toThrow('404');
});

test('a member changes their name, portrait and password', async ({ context, page, api, site }) => {
  const user = await api.createUser();
  await logIn(context, user);
  await open(page, '/');
  await choose(button(toolbar(page), /^Account of/), 'Personal information');
  await page.getByLabel(/^Full name/i).fill('Test Member');
  await field(page, 'Portrait').setInputFiles({ ...PIXEL, name: 'me.png' });
  await expect(page.getByText('me.png')).toBeVisible();
  await button(page, 'Save').click();
  await expect(button(toolbar(page), 'Account of Test Member')).toBeVisible();
  expect((await api.get(`/@users/${user.login}`)).fullname).toBe('Test Member');
  await page.reload();
  await expect(page.getByRole('main').locator('img')).toHaveJSProperty('naturalWidth', 1);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Change password' }).click();
  await fill(page, {
    'Current password': user.password,
    'New password': PASSWORD,
    'Repeat the password': 'a slip',
  });
  await button(page, 'Change password').click();
  await expect(field(page, 'Repeat the password')).toHaveAccessibleDescription('The two passwords differ.');
  await expectAccessible(page);
  await fill(page, { 'Repeat the password': PASSWORD });
  await button(page, 'Change password').click();
  await expect(page.getByText('Your password has been changed.')).toBeVisible();
  expect(await accepts(site, user.login, PASSWORD)).toBe(true);
  expect((await page.reload())!.status()).toBe(200);
});

test.describe('by mail', () => {
  let mail: Awaited<ReturnType<typeof startMailServer>>;
  test.beforeEach(async ({ api }) => {
    mail = await startMailServer();
    await api.patch('/@controlpanels/mail', mail.settings);
  });
  test.afterEach(async ({ api }) => {
    await api.patch('/@controlpanels/security', { enable_self_reg: false, enable_user_pwd_choice: false });
    await mail.close();
  });

  test('a forgotten password is reset with a link that works once', async ({ page, api, site }) => {
    const { login } = await api.createUser();
    for (const name of ['nobody-at-all', login]) {
      await open(page, '/passwordreset');
      await page.getByLabel('User name').fill(name);
      await button(page, 'Send me a link').click();
      await expect(page.getByText('If there is such an account')).toBeVisible();
    }
    const message = await mail.next();
    expect(message.to).toEqual([`${login}@example.org`]);

    await open(page, linkIn(message));
    await expectAccessible(page);
    await choosePassword(page, login);
    await expect(page.getByText('Your password has been changed.')).toBeVisible();
    expect(await accepts(site, login, PASSWORD)).toBe(true);
    await open(page, linkIn(message));
    await choosePassword(page, login);
    await expect(page.getByText('This link has expired')).toBeVisible();
  });

  test('visitors register only where the site allows it, and as it asks', async ({ page, api, site }) => {
    expect((await open(page, '/register')).status()).toBe(404);
    const register = async (name: string, more = {}) => {
      await open(page, '/register');
      await fill(page, { Email: `${name}@example.org`, 'User name': name, ...more });
      await expectAccessible(page);
      await button(page, 'Register').click();
    };

    await api.patch('/@controlpanels/security', { enable_self_reg: true });
    const mailed = unique('joiner');
    await register(mailed);
    await expect(page.getByText('A mail is on its way')).toBeVisible();
    await open(page, linkIn(await mail.next()));
    await choosePassword(page, mailed);
    await expect(page.getByText('Your password has been changed.')).toBeVisible();
    expect(await accepts(site, mailed, PASSWORD)).toBe(true);

    await api.patch('/@controlpanels/security', { enable_user_pwd_choice: true });
    const chooser = unique('joiner');
    await register(chooser, { 'New password': PASSWORD, 'Repeat the password': PASSWORD });
    await expect(page.getByText('Your account is ready.')).toBeVisible();
    expect(await accepts(site, chooser, PASSWORD)).toBe(true);
  });
});
