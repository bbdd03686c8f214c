import type { ApiClient, Batch } from '../../api/types';
import type { Access, RoleSetting, Sharing, SharingEntry } from '../../api/types/management';
import type { User } from '../../api/types/people';
import { getParentUrl, joinPath } from '../../api/urls';
import type { Thunk } from '../../registry/types';
import { lastSegment } from '../parts/paths';

export type Holder = SharingEntry & { access: Access };

export interface Holders extends Omit<Sharing, 'entries'> {
  entries: Holder[];
  /** The backend gave no reasons, so they were pieced together. Owners and hidden direct rights are then missing. */
  isInferred: boolean;
}

const EVERY_USER = 'AuthenticatedUsers';

const rolesSet = (entry: SharingEntry | undefined, how: RoleSetting): string[] =>
  Object.keys(entry?.roles ?? {}).filter((role) => entry?.roles[role] === how);

/** The sharing of the folders whose roles reach `path`, the nearest first, as far as the user may read it. */
async function foldersAbove(api: ApiClient, path: string, own: Sharing): Promise<Array<[string, Sharing]>> {
  const inheritsAny = own.entries.some((entry) => rolesSet(entry, 'acquired').length > 0);
  if (!inheritsAny || path === '/') return [];
  const folder = getParentUrl(path);
  const sharing = await api.get<Sharing>(joinPath(folder, '@sharing')).catch(() => undefined);
  return sharing ? [[folder, sharing], ...(await foldersAbove(api, folder, sharing))] : [];
}

/** What else lets in a user whose roles were just changed: their groups, and the items that they added. */
async function otherWaysIn(
  api: ApiClient,
  path: string,
  { id }: SharingEntry,
  all: SharingEntry[],
): Promise<Partial<Access>> {
  const [user, added] = await Promise.all([
    // Only those who manage users may read their groups.
    api.get<User>(`/@users/${encodeURIComponent(id)}`).catch(() => undefined),
    api.get<Batch>(joinPath(path, '@search'), { params: { Creator: id, b_size: 1, show_inactive: 1 } }),
  ]);
  const memberOf = [EVERY_USER, ...(user?.groups?.items ?? []).map((group) => group.id)];
  const groups = all
    .filter((entry) => entry.type === 'group' && memberOf.includes(entry.id))
    .map((group) => ({
      id: group.id,
      title: group.title,
      roles: Object.keys(group.roles).filter((role) => group.roles[role]),
    }))
    .filter(({ roles }) => roles.length > 0);
  return { groups, inside: added.items_total };
}

async function inferAccess(
  api: ApiClient,
  path: string,
  sharing: Sharing,
  followed: SharingEntry[],
): Promise<Holder[]> {
  const above = await foldersAbove(api, path, sharing);
  const roles = Object.fromEntries(sharing.available_roles.map(({ id }) => [id, false]));
  const unlisted = followed.filter(({ id }) => !sharing.entries.some((entry) => entry.id === id));

  async function explain(entry: SharingEntry): Promise<Holder> {
    const [direct, inherited] = [rolesSet(entry, true), rolesSet(entry, 'acquired')];
    const folders = above
      .map(([folder, { entries }]) => ({
        '@id': folder,
        title: lastSegment(folder) || '/',
        roles: rolesSet(
          entries.find(({ id }) => id === entry.id),
          true,
        ),
      }))
      .filter((folder) => folder.roles.length > 0);
    const untraced = inherited.filter((role) => !folders.some((folder) => folder.roles.includes(role)));
    const isFollowed = entry.type === 'user' && followed.some(({ id }) => id === entry.id);
    const access = {
      direct,
      folders: untraced.length > 0 ? [...folders, { title: '…', roles: untraced }] : folders,
      groups: [],
      site: rolesSet(entry, 'global'),
      inside: 0,
      // A direct right may hide behind an inherited one, and removing clears it.
      removable: !entry.disabled && direct.length + inherited.length > 0,
      ...(isFollowed && (await otherWaysIn(api, path, entry, sharing.entries))),
    };
    return { ...entry, access };
  }
  return Promise.all([...sharing.entries, ...unlisted.map((entry) => ({ ...entry, roles }))].map(explain));
}

/** Who has access to an item and why. Those in `followed` are listed even with no role left, so that a change shows its result. */
export function loadSharing(path: string, search: string, followed: SharingEntry[]): Thunk<Promise<Holders>> {
  return async (_dispatch, _getState, api) => {
    const params = { search: search || undefined, include: followed.map(({ id }) => id) };
    const sharing = await api.get<Sharing>(joinPath(path, '@sharing'), { params });
    const isInferred = !sharing.entries.some(({ access }) => access);
    const entries = isInferred
      ? await inferAccess(api, path, sharing, followed)
      : (sharing.entries as Holder[]);
    return { ...sharing, entries, isInferred };
  };
}

/** Whether anything but the roles that can be ticked here lets them in, or into something inside. */
export function hasOtherAccess({ direct, folders, groups, site, inside }: Access): boolean {
  return direct.includes('Owner') || folders.length + groups.length + site.length + inside > 0;
}
