import type { JsonSchema } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const GET_SCHEMA = 'GET_SCHEMA';

/** The schema of a content type, with the defaults and vocabularies that apply at `url`. */
export function getSchema(type: string, url = '/'): RequestAction<JsonSchema> {
  return {
    type: GET_SCHEMA,
    request: { op: 'get', path: joinPath(url, '@types', encodeURIComponent(type)) },
  };
}
