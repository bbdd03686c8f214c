import { resetPassword } from '../../backend/auth/reset-command';
import { readEnvironment } from '../../server/environment';

export async function resetPasswordOf(user: string): Promise<void> {
  const { dataDir, backendUrl } = readEnvironment(process.env);
  if (backendUrl)
    throw new Error(
      'This site’s users are in Plone. Reset the password there, or with Zope’s "addzopeuser".',
    );
  const { login, password } = await resetPassword(dataDir, user);
  console.log(
    `Log in as "${login}" with the password ${password} (it is shown only this once), and then change it.`,
  );
}
