import { searchContent } from '../../store/resources/search';
import { looserSearches } from './looser';

test.each([
  ['gard tool', 'gard* tool*'],
  ['opening hours?', 'opening* hours*'],
  ['a cat or dog', 'a cat* or dog*'],
  ['"red wine" -cheap gla', '"red wine" -cheap gla*'],
  ['"red wi', '"red wi*'],
  ['t', 't*'],
  ['?', '?'],
])('every word of %j matches as a prefix', (typed, sent) => {
  expect(searchContent('/', { SearchableText: typed }).request).toMatchObject({
    params: { SearchableText: sent },
  });
});

test('a search that finds nothing is tried without endings, and then for any of its words', () => {
  expect(looserSearches('gardening in 2031').map(({ text }) => text)).toEqual([
    'garden in 2031',
    'garden OR 2031',
  ]);
});

test.each(['cat', '"red wines"', 'wines -red', 'cats AND dogs', '?'])('%j is not loosened', (text) => {
  expect(looserSearches(text)).toEqual([]);
});
