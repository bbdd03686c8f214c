import fc from 'fast-check';
import Slugger from 'github-slugger';
import { applyDefaults } from '../config';
import { anchorMeantBy, headingsOf, slugify } from './headings';

const pageWith = (...children: object[]) => ({
  blocks: { id1: { '@type': 'slate', value: [{ type: 'h2', children }] } },
  blocks_layout: { items: ['id1'] },
});

beforeAll(() => void applyDefaults());

test.each([
  ['Über uns & mehr', 'uber-uns--mehr'],
  ['ガイド データ', 'カイト-テタ'],
  ['نُبْذَة', 'نبذة'],
  ['हिन्दी', 'हिनदी'],
  ['CO₂ per m²', 'co-per-m'],
])('%s has the anchor that it had in Volto', (text, anchor) => {
  expect(slugify(text)).toBe(anchor);
});

test('anchors are those of the library that Volto uses, in the scripts that it knows', () => {
  const letter = fc.integer({ min: 0x20, max: 0x9fa5 }).map((code) => String.fromCodePoint(code));
  const isKnown = (char: string) =>
    char < '\u0500' || /\p{sc=Deva}|\p{sc=Kana}|\p{sc=Hira}/u.test(char) || char >= '\u4e00';
  fc.assert(
    fc.property(fc.string({ unit: letter.filter(isKnown) }), (text) => {
      expect(slugify(text)).toBe(Slugger.slug(text.normalize('NFD').replace(/\p{Diacritic}/gu, '')));
    }),
    { seed: 12, numRuns: 300 },
  );
});

test('as in Volto, no hyphen stands where the formatting changes', () => {
  const page = pageWith({ text: 'Our ' }, { type: 'strong', children: [{ text: 'new hall' }] }, { text: '' });
  expect(headingsOf(page).get('id1')).toMatchObject({ text: 'Our new hall', anchor: 'ournew-hall' });
});

test.each(['id1', 'ガイド-データ'.normalize('NFD')])(
  'the older anchor %s still means its heading',
  (asked) => {
    const page = pageWith({ text: 'ガイド データ' });
    expect(anchorMeantBy(asked, page)).toBe('カイト-テタ');
    expect(anchorMeantBy('other', page)).toBeUndefined();
  },
);
