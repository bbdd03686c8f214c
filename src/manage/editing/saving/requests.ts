import type { ApiFailure, ApiRequest, Content, JsonSchema } from '../../../api/types';
import { withExactNumbers } from '../../../forms/exact-numbers';
import type { FormValues } from '../../../forms/types';
import { isNewFile, isRecord } from '../../../forms/values';
import type { Dispatch, RequestAction } from '../../../registry/types';
import { GET_CONTENT } from '../../../store/resources/content';
import { type ItemAddress, referenceTo } from '../../parts/paths';
import type { EditSession } from '../session';

/** Milliseconds after which a save stops waiting for its answer, and looks whether it arrived. */
const PATIENCE = 45_000;
/** How many unconfirmed saves a form remembers. */
const REMEMBERED = 10;

export const statusOf = (error: unknown): number => (error as Partial<ApiFailure> | null)?.status ?? 0;

/** Whether a failure leaves it open if the request was carried out. */
export const isUnanswered = (error: unknown): boolean => [408, 502, 503, 504].includes(statusOf(error));

/** For `catch`: gives undefined where the backend refused with one of these statuses. */
export function unless(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (statuses.includes(statusOf(error))) return undefined;
    throw error;
  };
}

/** A read whose answer is for the save alone, and stays out of the app's state. */
export function read<Result>(
  dispatch: Dispatch,
  path: string,
  params?: ApiRequest['params'],
): Promise<Result> {
  return dispatch((_dispatch, _getState, api) => api.get<Result>(path, { params }));
}

/** The item as it is now, with the revision that a write can be made conditional on. */
export function readItem(dispatch: Dispatch, path: string): Promise<Content> {
  const request: ApiRequest = { op: 'get', path, headers: { Prefer: 'revision' } };
  return dispatch<Content>({ type: GET_CONTENT, subrequest: 'editing', request });
}

/** The fields as the backend takes them: related items named in a way that it can find, and numbers exact. */
export function bodyOf(fields: FormValues, schema: JsonSchema): FormValues {
  const refer = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(refer);
    const isItem = isRecord(value) && typeof value['@id'] === 'string';
    return isItem ? { ...value, '@id': referenceTo(value as ItemAddress) } : value;
  };
  return Object.fromEntries(
    Object.entries(withExactNumbers(fields, schema)).map(([name, value]) => [
      name,
      schema.properties[name]?.factory?.startsWith('Relation ') ? refer(value) : value,
    ]),
  );
}

/** Sends a write, and notes first what the form held, since the answer may never come. */
export async function send(
  session: EditSession,
  dispatch: Dispatch,
  action: RequestAction,
  form: FormValues,
  headers: Record<string, string>,
): Promise<Content> {
  const request = action.request as ApiRequest;
  const { forms } = session.unconfirmed;
  // A write that carries a file takes as long as the line needs.
  const timeout = Object.values(request.data as FormValues).some(isNewFile)
    ? 0
    : PATIENCE * (forms.length + 1);
  session.setUnconfirmed({ forms: [...forms, form].slice(-REMEMBERED) });
  try {
    return (await dispatch({ ...action, request: { ...request, headers, timeout } })) as Content;
  } catch (error) {
    // Other refusals prove nothing: a browser may send a request twice, and report on the second.
    if (statusOf(error) === 400) session.setUnconfirmed({ forms });
    throw error;
  }
}
