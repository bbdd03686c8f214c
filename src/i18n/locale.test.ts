import fc from 'fast-check';
import { chooseLocale, closestLocale, normalizeLocale } from './locale';

test.each([
  ['pt-br', 'pt-BR'],
  ['pt_BR', 'pt-BR'],
  ['zh-cn', 'zh-CN'],
  ['zh_Hant_HK', 'zh-Hant-HK'],
  ['sr@latn', 'sr-Latn'],
  ['*', null],
])('%s is spelled %s', (code, tag) => {
  expect(normalizeLocale(code)).toBe(tag);
});

test('a language gets its own catalogue, else its base language’s, else none', () => {
  const available = ['de', 'pt', 'pt-BR', 'zh-CN'];
  expect(['pt-BR', 'pt-PT', 'de-AT', 'zh', 'en-US'].map((tag) => closestLocale(tag, available))).toEqual([
    'pt-BR',
    'pt',
    'de',
    'zh-CN',
    undefined,
  ]);
});

test('content comes before wishes, and wishes before the site’s default', () => {
  const site = { offered: ['de', 'fr', 'pt-br'], fallback: 'fr' };
  expect(chooseLocale({ ...site, content: 'it', preferred: ['de'] })).toBe('it');
  expect(chooseLocale({ ...site, content: '', preferred: ['ja', 'pt_BR', 'de'] })).toBe('pt-BR');
  expect(chooseLocale({ ...site, content: null, preferred: ['ja'] })).toBe('fr');
});

test('any input gives a language that Intl accepts', () => {
  const code = fc.oneof(fc.string(), fc.stringMatching(/^[a-z]{1,4}([-_@][a-zA-Z0-9]{0,5}){0,3}$/));
  fc.assert(
    fc.property(code, fc.array(code), code, (content, preferred, fallback) => {
      const locale = chooseLocale({ content, preferred, offered: preferred, fallback });
      expect(Intl.getCanonicalLocales(locale)).toHaveLength(1);
    }),
    { seed: 1 },
  );
});
