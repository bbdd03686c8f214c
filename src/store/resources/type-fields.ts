import type { RequestAction } from '../../registry/types';

export const POST_SCHEMA = 'POST_SCHEMA';
export const UPDATE_SCHEMA = 'UPDATE_SCHEMA';
export const DELETE_SCHEMA_FIELD = 'DELETE_SCHEMA_FIELD';

const typePath = (...names: string[]): string => `/@types/${names.map(encodeURIComponent).join('/')}`;

/** Adds a field to a content type, or with the factory `fieldset` a fieldset. */
export function postSchema(type: string, data: object): RequestAction {
  return { type: POST_SCHEMA, request: { op: 'post', path: typePath(type), data } };
}

/** Changes the `properties` and `fieldsets` that `data` names, and adds those that the type lacks. */
export function updateSchema(type: string, data: object): RequestAction {
  return { type: UPDATE_SCHEMA, request: { op: 'patch', path: typePath(type), data } };
}

export function deleteSchemaField(type: string, field: string): RequestAction {
  return { type: DELETE_SCHEMA_FIELD, request: { op: 'del', path: typePath(type, field) } };
}
