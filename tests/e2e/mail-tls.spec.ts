import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { startMailServer } from '../contract/support/mail';
import { startPortico } from '../support/process';
import { ADMIN, apiOf, expect, test } from './support/fixtures';

test.skip(({ backend }) => backend !== 'embedded', 'Plone sends its own mail.');

// Node reads the certificates that it trusts as it starts, so this needs a process of its own.
for (const isTrusted of [true, false]) {
  const name = isTrusted
    ? 'mail goes out with STARTTLS, and the password only after it'
    : 'a mail server with an unknown certificate gets no password';
  // eslint-disable-next-line no-empty-pattern -- Playwright's way to ask for no fixture
  test(name, async ({}, info) => {
    const [key, cert] = [info.outputPath('key.pem'), info.outputPath('cert.pem')];
    const request =
      'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=mail -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
    const logins: unknown[] = [];
    const mail = await startMailServer({
      key: readFileSync(key),
      cert: readFileSync(cert),
      disabledCommands: [],
      authOptional: false,
      onAuth({ username, password }, { secure }, done) {
        logins.push({ username, password, secure });
        done(null, { user: username });
      },
    });
    const site = await startPortico({
      RAZZLE_INTERNAL_API_PATH: '',
      PORTICO_DATA_DIR: info.outputPath('data'),
      PORTICO_ADMIN_PASSWORD: ADMIN.password,
      ...(isTrusted && { NODE_EXTRA_CA_CERTS: cert }),
    });
    try {
      const api = apiOf(site.url);
      await api.patch('/@controlpanels/mail', { ...mail.settings, smtp_userid: 'site', smtp_pass: 'secret' });
      const sending = api.post('/@email-notification', { from: 'visitor@example.org', message: 'Hello' });
      await (isTrusted ? sending : expect(sending).rejects.toThrow('502'));
      expect(logins).toEqual(isTrusted ? [{ username: 'site', password: 'secret', secure: true }] : []);
      expect(mail.inbox).toHaveLength(isTrusted ? 1 : 0);
    } finally {
      await site.stop();
      await mail.close();
    }
  });
}
