import type { Group, Role, User, UserList } from '../../../api/types/people';
import type { FieldSpec } from '../../parts/schema-of';

/** Plone cannot page users. A list asks for this many, and says so when there may be more. */
export const USER_LIMIT = 500;

/** Every user is in this group, without being a member of it. */
export const EVERYONE = 'AuthenticatedUsers';

export const usersIn = (list: UserList | undefined): User[] =>
  Array.isArray(list) ? list : (list?.items ?? []);
export const userName = (user: User): string => user.fullname || user.username;
export const groupName = (group: Pick<Group, 'id' | 'title'>): string => group.title || group.id;
export const realGroups = <Item extends { id: string }>(groups: Item[] = []): Item[] =>
  groups.filter(({ id }) => id !== EVERYONE);

/** A field for ticking roles or groups. */
export function tickField(title: string, options: Array<Role | Group>): FieldSpec {
  return {
    title,
    type: 'array',
    widget: 'checkbox_group',
    choices: options.map((option) => [option.id, groupName(option)]),
  };
}
