import type { Content } from '../api/types';
import { getBlocks } from '../content/tree';
import type { Dispatch, State } from '../registry/types';

/** A language's folder, and the one inside it that Plone shares between languages. */
export const LANGUAGE_FOLDER_TYPES = ['LRF', 'LIF'];

/** Whether a page has no more than the title that a new language folder starts with. */
export function isBlankPage(content: Content): boolean {
  return getBlocks(content).every(([, block]) => block['@type'] === 'title');
}

/**
 * Whether a site that has just become multilingual still has its pages outside the folders of its languages:
 * the default language's folder is blank, and holds fewer items than the menu at the root.
 */
export async function awaitsMove(
  dispatch: Dispatch,
  { navigation, site }: State,
  languages: string[],
): Promise<boolean> {
  const outside = navigation.items.filter(({ url }) => url !== '/' && !languages.includes(url.slice(1)));
  if (outside.length === 0) return false;
  const path = `/${site.data['plone.default_language']}`;
  const folder = await dispatch<Content>({ type: 'READ', request: { op: 'get', path } }).catch(
    () => undefined,
  );
  const inside = folder?.items?.filter((item) => !LANGUAGE_FOLDER_TYPES.includes(item['@type'])) ?? [];
  return !folder || (isBlankPage(folder) && inside.length < outside.length);
}
