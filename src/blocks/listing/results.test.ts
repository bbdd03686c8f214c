import { config } from '../../registry/config';
import { resultsInHand } from './results';

test('the page’s own items do only for a variation that needs no more than they hold', () => {
  config.settings.defaultPageSize = 25;
  const page: any = { items: [{ '@id': '/a' }], items_total: 1 };
  const inHand = (variation) => resultsInHand({ query: [] }, page, { id: 'own', title: 'Own', ...variation });
  expect(inHand({ fields: ['start'] })).toEqual({ items: page.items, total: 1 });
  expect(inHand({ fields: ['start', 'location'] })).toBeUndefined();
  expect(inHand({ fields: ['start'], fullobjects: true })).toBeUndefined();
});
