import type { Term } from '../../api/types';
import { filterFor } from '../catalog/indexes';
import { search } from '../catalog/search';
import { briefOf } from '../catalog/brief';
import { urlOf } from '../content/address';
import { batchLinks, batchOf, canonicalUrl, type Page, pageOf } from '../http/batch';
import { badRequest, notFound, refusal } from '../http/errors';
import { own, queryValues } from '../http/params';
import { LIMITS } from '../limits';
import { choicesOf } from '../schema/json-schema';
import { typeOf } from '../schema/types';
import { can } from '../security/access';
import type { Call, Feature } from '../types';
import { findVocabulary, termsOf } from './lookup';
import { STOCK_VOCABULARIES } from './stock';

const CATALOG = 'plone.app.vocabularies.Catalog';

function pageOfTerms(call: Call): Page {
  return call.query.get('b_size') === '-1' ? { start: 0, size: LIMITS.batchSize } : pageOf(call);
}

function wantedTokens({ query }: Call): string[] {
  const tokens = [...query.getAll('token'), ...queryValues(query, 'tokens')];
  if (query.get('title') && query.get('token')) throw badRequest('Filter by title or by token, not by both.');
  return tokens.filter(Boolean);
}

function termBatch(call: Call, terms: Term[]): unknown {
  const tokens = wantedTokens(call).map((token) => token.toLowerCase());
  const text = (call.query.get('title') ?? call.query.get('query') ?? '').toLowerCase();
  const matches = ({ token, title }: Term): boolean =>
    tokens.length > 0 ? tokens.includes(token.toLowerCase()) : title.toLowerCase().includes(text);
  return batchOf(call, terms.filter(matches), pageOfTerms(call));
}

/** The vocabulary of all items is a search, so that it is never held in memory. */
function catalogBatch(call: Call): unknown {
  const [page, tokens, title] = [pageOfTerms(call), wantedTokens(call), call.query.get('title')];
  const filters = [
    filterFor(call, 'UID', { query: tokens }),
    filterFor(call, 'Title', { query: title ? [`${title}*`] : [] }),
  ];
  const { items, total } = search(call, { filters, page });
  return {
    '@id': canonicalUrl(call),
    items: items.map((item) => ({ token: item.uid, title: briefOf(call.db, item).title ?? '' })),
    items_total: total,
    ...batchLinks(call, page, total),
  };
}

function getVocabulary(call: Call): unknown {
  const [name] = call.segments;
  if (name === undefined) {
    const names = new Set([
      CATALOG,
      ...call.site.features.flatMap(({ vocabularies = {} }) => Object.keys(vocabularies)),
    ]);
    return [...names].map((title) => ({ '@id': `${urlOf(call, call.item)}/@vocabularies/${title}`, title }));
  }
  if (name === CATALOG) return catalogBatch(call);
  const vocabulary = findVocabulary(call.site, name);
  if (!vocabulary) throw refusal(404, 'Not Found', `There is no vocabulary "${name}".`);
  // An add form needs the same terms as an edit form, before there is an item to edit.
  const adding =
    vocabulary.permission === 'Modify portal content' && can(call, 'Add portal content', call.item);
  if (!adding && !can(call, vocabulary.permission, call.item)) {
    const status = call.user.id === null ? 401 : 403;
    throw refusal(
      status,
      'Not authorized',
      `This vocabulary needs the permission "${vocabulary.permission}".`,
    );
  }
  return termBatch(call, vocabulary.terms(call));
}

function getSource(call: Call): unknown {
  const [name = ''] = call.segments;
  const field = own(typeOf(call.site, call.item).fields, name);
  if (!field) throw notFound(`This item has no field "${name}".`);
  if (field.kind.startsWith('relation')) return catalogBatch(call);
  return termBatch(call, termsOf(call, { ...field, choices: choicesOf(field) }));
}

const SOURCES = 'plone.restapi: Access Plone vocabularies';

export const vocabularies: Feature = {
  name: 'vocabularies',
  vocabularies: STOCK_VOCABULARIES,
  endpoints: [
    { method: 'GET', name: '@vocabularies', permission: 'View', handle: getVocabulary },
    { method: 'GET', name: '@sources', permission: SOURCES, on: 'item', handle: getSource },
    { method: 'GET', name: '@querysources', permission: SOURCES, handle: getSource },
  ],
};
