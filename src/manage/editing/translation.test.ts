import { translationOf } from './translation';

const shared = { multilingual_options: { language_independent: true } };
const file = (size: number) => ({ download: '/en/page/@@download/file', filename: 'a.pdf', size });

test('a translation starts with every field that its original shares, and with files that a form can hold', () => {
  const properties = { title: {}, effective: shared, expires: {}, small: {}, large: {}, sharedLarge: shared };
  const carried = { effective: '2030-01-01', small: file(1), sharedLarge: file(9e7) };
  const original: any = { ...carried, title: 'Page', expires: '2031-01-01', large: file(9e7) };
  expect(translationOf(original, { properties } as any, 'de')).toEqual({ ...carried, language: 'de' });
});
