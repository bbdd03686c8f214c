import { clientFor, startTestSite } from '../testing';
import { resetPassword } from './reset-command';

test('an owner who is locked out gets a new password while the site is served, and old sessions end', async () => {
  const site = await startTestSite();
  try {
    await expect(resetPassword(site.dataDir, 'nobody')).rejects.toThrow('Among the managers are: admin');
    const { login, password } = await resetPassword(site.dataDir, 'admin');
    expect((await clientFor(site.url).post('/@login', { login, password })).status).toBe(200);
    expect((await site.admin.get('/@controlpanels')).status).toBe(401);
  } finally {
    await site.close();
  }
});

test('a folder without a site is refused', async () => {
  await expect(resetPassword(__dirname, 'admin')).rejects.toThrow('There is no site in');
});
