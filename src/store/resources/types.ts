import type { AddableType } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';
import { expandableReducer } from '../expanders';

export const GET_TYPES = 'GET_TYPES';

export function getTypes(url: string): RequestAction<AddableType[]> {
  return { type: GET_TYPES, request: { op: 'get', path: joinPath(url, '@types') } };
}

export const types = expandableReducer(GET_TYPES, 'types', {
  empty: { types: [] as AddableType[] },
  read: (answer: AddableType[]) => ({ types: answer }),
});
