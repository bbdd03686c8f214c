import type { ApiClient, ApiRequest } from '../api/types';
import type { State } from '../registry/types';

/** The endpoints whose titles are the backend's own words, and not what someone has written. */
const WORDED =
  /\/@(types|controlpanels|userschema|querystring|workflow|history|roles|sharing|vocabularies\/[\w.]+(Types|States))(\/|$)/;

/**
 * Plone translates the titles of its types, fields, states and settings. The embedded backend answers in English,
 * so this client translates those as they arrive. `type-words.ts` and `editing/backend-words.ts` put them into the catalogues.
 */
export function withBackendWords(api: ApiClient, getState: () => State): ApiClient {
  async function request<Result>(sent: ApiRequest): Promise<Result> {
    const answer = await api.request<Result>(sent);
    if (sent.op !== 'get' || !WORDED.test(sent.path)) return answer;
    const { site, intl } = getState();
    if (!site.data.features?.english_only) return answer;
    const { backendWord, mapWords } = await import(/* webpackChunkName: "backend-words" */ './backend-words');
    return mapWords(answer, (word) => backendWord(word, intl.locale)) as Result;
  }
  return { ...api, request };
}
