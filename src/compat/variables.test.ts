/** @jest-environment node */
import { serve } from '../../tests/server/harness';
import { readEnvironment } from '../server/environment';
import { allowPublicOrigins, publicVariables, variablesInVain } from './variables.server';

test('browsers get the RAZZLE_ variables, but for any that names the backend', () => {
  const shared = {
    RAZZLE_API_PATH: 'https://www.a.test',
    RAZZLE_STATS: 'http://backend:80801/',
    RAZZLE_ID: '7',
  };
  expect(
    publicVariables({
      ...shared,
      RAZZLE_INTERNAL_API_PATH: 'http://backend:8080/Plone',
      RAZZLE_OWN_NAME: '{"url":"http://me:pw@Backend:8080/Plone/x"}',
      RAZZLE_BIND_ADDRESS: '10.0.0.1',
      PORTICO_ADMIN_PASSWORD: 'secret',
    }),
  ).toEqual(shared);
  expect(publicVariables({ RAZZLE_API_PATH: 'http://backend:80/Plone' })).toEqual({});
});

test('a page carries them, and its policy lets browsers call the addresses in them', async () => {
  const variables = {
    RAZZLE_DSN: 'https://key@errors.a.test/1',
    RAZZLE_ODD: 'https://a;b/',
    RAZZLE_TAG: '</script>',
  };
  const site = await serve({
    addon({ settings }) {
      settings.publicVariables = publicVariables(variables);
      allowPublicOrigins(settings);
    },
  });
  const { headers, env } = await site.send('/');
  expect(env).toEqual(variables);
  expect(headers['content-security-policy']).toContain("connect-src 'self' https://errors.a.test;");
});

test('a site without code for Volto sends none', async () => {
  const site = await serve({ env: { RAZZLE_ID: '7' } });
  expect((await site.send('/')).env).toBeUndefined();
});

test('RAZZLE_BIND_ADDRESS is where the server listens, whatever HOST calls the site', () => {
  expect(readEnvironment({ HOST: 'www.a.test', RAZZLE_BIND_ADDRESS: '127.0.0.2' }).host).toBe('127.0.0.2');
});

test('a variable that only Volto follows is named', () => {
  expect(variablesInVain({ RAZZLE_LEGACY_TRAVERSE: '1', RAZZLE_ID: '7' })).toEqual([
    expect.stringMatching(/^RAZZLE_LEGACY_TRAVERSE changes nothing/),
  ]);
});
