import type { ApiClient, ApiFailure } from '../../api/types';
import { isCmsUi, joinPath } from '../../api/urls';

/** Whether an item with this id would share its address with a screen, be that Portico's or an add-on's. */
export const isReservedId = (folder: string, id: string): boolean => !!id && isCmsUi(joinPath(folder, id));

/** The id that both backends make of a title in Latin letters. */
function idFrom(title: string): string {
  const words = title
    .normalize('NFD')
    .replace(/\p{M}|['"]/gu, '')
    .toLowerCase()
    .match(/[\p{L}\d_]+/gu);
  return words?.join('-') ?? '';
}

const MOST_TRIES = 100;

/**
 * An id for a new item whose title would give it a screen's address: `rules-1` for "Rules". Undefined where the
 * backend, which knows nothing of screens, can be left to choose.
 */
export async function freeIdFor(api: ApiClient, folder: string, title: unknown): Promise<string | undefined> {
  const wanted = typeof title === 'string' ? idFrom(title) : '';
  if (!isReservedId(folder, wanted)) return undefined;
  for (let count = 1; count <= MOST_TRIES; count += 1) {
    const id = `${wanted}-${count}`;
    const isFree = await api.get(joinPath(folder, id, '@breadcrumbs'), { checkUrl: true }).then(
      () => false,
      ({ status }: ApiFailure) => status === 404,
    );
    if (isFree) return id;
  }
  return `${wanted}-${Date.now()}`;
}
