import type { AddableType } from '../../api/types';
import type { Item } from '../content/items';
import { notFound, unauthorized } from '../http/errors';
import { own } from '../http/params';
import { Reply } from '../http/reply';
import type { Call, Feature, Json } from '../types';
import { fieldSchema, jsonSchema } from './json-schema';
import { STOCK_TYPES } from './stock';
import { addableTypes, listedTypes, typeOf } from './types';

function typeList(call: Call, item: Item): AddableType[] {
  if (call.user.id === null) throw unauthorized();
  const allowed = addableTypes(call, item);
  return listedTypes(call.site).map((type) => {
    const addable = allowed.includes(type);
    return {
      '@id': `${call.base}/@types/${type.id}`,
      id: type.id,
      title: type.title,
      addable,
      immediately_addable: addable,
    };
  });
}

function getTypes(call: Call): unknown {
  const [id, name] = call.segments;
  if (id === undefined) return typeList(call, call.item);
  if (call.user.id === null) throw unauthorized();
  if (!call.site.types.has(id) && !call.db.get('SELECT 1 FROM items WHERE type = ?', id)) {
    throw notFound(`There is no type "${id}".`);
  }
  const type = typeOf(call.site, { type: id });
  if (name === undefined)
    return new Reply(200, jsonSchema(call, type), { 'content-type': 'application/json+schema' });
  const field = own(type.fields, name);
  if (!field) throw notFound(`The type "${id}" has no field "${name}".`);
  return fieldSchema(call, name, field);
}

/** Visitors cannot read `@types`. For a site's own type, they get with the item what it takes to label its fields. */
function visitorsSchema(call: Call, item: Item): Json {
  const isStock = STOCK_TYPES.some(({ id }) => id === item.type);
  if (call.user.id !== null || isStock || !call.site.types.has(item.type)) return {};
  const { fieldsets, properties } = jsonSchema(call, typeOf(call.site, item));
  const labels = Object.entries(properties).map(([id, { title, type, widget, mode }]) => [
    id,
    { title, type, widget, mode },
  ]);
  return { '@schema': { fieldsets, properties: Object.fromEntries(labels) } };
}

export const schema: Feature = {
  name: 'schema',
  endpoints: [{ method: 'GET', name: '@types', permission: 'View', handle: getTypes }],
  describe: visitorsSchema,
  expanders: { types: typeList },
};
