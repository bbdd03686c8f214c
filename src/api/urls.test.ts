import fc from 'fast-check';
import { config } from '../registry/config';
import { parseAnswer } from './parse';
import {
  encodePath,
  flattenToAppURL,
  getBaseUrl,
  isCmsUi,
  isInternalURL,
  joinPath,
  safeReturnPath,
  toHref,
  toPublicURL,
  withQuery,
} from './urls';

const SITE = 'https://a.test/site';
const seeded = { seed: 1, numRuns: 300 };
const anyText = fc.string({ unit: 'binary' });
const segment = fc.string({ unit: 'grapheme', minLength: 1 }).map(encodeURIComponent);
const appPath = fc.array(segment, { maxLength: 4 }).map((parts) => `/${parts.join('/')}`);

beforeAll(() => {
  Object.assign(config.settings, {
    publicURL: SITE,
    subpathPrefix: '/site',
    nonContentRoutes: ['/edit', /^\/controlpanel(\/.*)?$/],
  });
});

test.each([
  [SITE, '/'],
  [`${SITE}?a=1`, '/?a=1'],
  [`${SITE}/++api++/news`, '/news'],
  [`${SITE}//b.test`, '/b.test'],
  [`${SITE}-news`, `${SITE}-news`],
  ['https://a.test.b.test/site', 'https://a.test.b.test/site'],
])('%s flattens to %s', (url, path) => {
  expect(flattenToAppURL(url)).toBe(path);
});

test('a path survives the trip through its public URL, and gains the prefix once', () => {
  fc.assert(
    fc.property(appPath, (path) => {
      expect(flattenToAppURL(toPublicURL(path))).toBe(path);
      expect(toHref(toPublicURL(path))).toBe(path === '/' ? '/site' : `/site${path}`);
    }),
    seeded,
  );
});

test.each([
  ['/a', true],
  ['#a', true],
  [`${SITE}/a`, true],
  ['//b.test', false],
  ['/\\b.test', false],
  ['mailto:a@a.test', false],
  ['', false],
])('isInternalURL(%j) is %s', (url, internal) => expect(isInternalURL(url)).toBe(internal));

test.each([
  ['/news/edit?x=1', '/news', true],
  ['/edit', '/', true],
  ['/credit', '/credit', false],
  ['/news/', '/news', false],
  ['/controlpanel/users', '/', true],
])('%s belongs to %s', (url, base, screen) => {
  expect(getBaseUrl(url)).toBe(base);
  expect(isCmsUi(url.replace(/\?.*/, ''))).toBe(screen);
});

test('joining to the root gives one slash', () => {
  expect(joinPath('/', '@search')).toBe('/@search');
  expect(joinPath('/a/', '/b', 'c')).toBe('/a/b/c');
});

test('encoding a path twice is encoding it once, and any text gives a plain path', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const once = encodePath(text);
      expect(encodePath(once)).toBe(once);
      expect(once).toMatch(/^[!-~]*$/);
      expect(once).not.toMatch(/[?#"<>\\]/);
    }),
    seeded,
  );
  expect(encodePath('/\u017f\u212a')).toBe('/%C5%BF%E2%84%AA');
});

test('query values arrive as they were sent, and lists as repeated keys', () => {
  const values = fc.array(
    fc.oneof(fc.constantFrom('R&D', 'C++', '50%', '#1'), fc.string({ unit: 'grapheme' })),
  );
  fc.assert(
    fc.property(values, (list) => {
      const url = new URL(withQuery(`${SITE}?a=1`, { q: list, unset: undefined }));
      expect([...url.searchParams]).toEqual([['a', '1'], ...list.map((value) => ['q', value])]);
    }),
    seeded,
  );
});

test('no accepted return path leaves the site', () => {
  const tricky = fc.string({ unit: fc.constantFrom('/', '\\', '\t', '\n', '.', 'b', ':', '@', ' ') });
  fc.assert(
    fc.property(tricky, (text) => {
      expect(new URL(safeReturnPath(`/${text}`) ?? '/', SITE).origin).toBe('https://a.test');
    }),
    { ...seeded, numRuns: 2000 },
  );
});

describe('parsing an answer', () => {
  test('flattens addresses, and leaves text that looks like one alone', () => {
    const quoted = `say "url": "${SITE}/x"`;
    const answer = {
      '@id': SITE,
      title: `${SITE}/a`,
      text: quoted,
      items: [{ url: `${SITE}/a?b#c` }, { url: `${SITE}s` }],
    };
    for (const text of [JSON.stringify(answer), JSON.stringify(answer, null, 2)]) {
      expect(parseAnswer(text, [SITE])).toEqual({
        ...answer,
        '@id': '/',
        items: [{ url: '/a?b#c' }, { url: `${SITE}s` }],
      });
    }
  });

  test('changes nothing in JSON that does not name the site', () => {
    fc.assert(
      fc.property(fc.json(), (text) => void expect(parseAnswer(text, [SITE])).toEqual(JSON.parse(text))),
      seeded,
    );
  });
});
