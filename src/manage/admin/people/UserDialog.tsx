import { type ReactNode, useRef } from 'react';
import type { Group, Role, User } from '../../../api/types/people';
import { FormDialog } from '../../../forms/FormDialog';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useSessionsNotice } from '../../../site/account/use-sessions-notice';
import { useAppDispatch } from '../../../store/hooks';
import { getControlpanel } from '../../../store/resources/controlpanels';
import { updateGroup } from '../../../store/resources/groups';
import { createUser, getUser, updateUser } from '../../../store/resources/users';
import { useResource } from '../../../store/use-resource';
import { toast } from '../../../ui/kit/toast';
import { schemaOf } from '../../parts/schema-of';
import { groupName, realGroups, tickField, userName } from './people';

export interface UserDialogProps {
  /** Absent for a new one. */
  user?: User;
  roles: Role[];
  groups: Group[];
  onSaved(): void;
  onClose(): void;
}

const listOf = (value: unknown): string[] => (value as string[] | null | undefined) ?? [];
const without = (list: string[], others: string[]): string[] => list.filter((id) => !others.includes(id));

export function UserDialog({ user, roles, groups, onSaved, onClose }: UserDialogProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const security = useResource(user ? null : getControlpanel('security'));
  // Saving takes several requests. After a failure part-way, trying again must not create the user twice.
  const saved = useRef(user);
  const inGroups = realGroups(user?.groups?.items).map(({ id }) => id);

  const notice = useSessionsNotice();
  const schema = schemaOf({
    fullname: { title: t({ id: 'Full name' }) },
    username: !user &&
      !security.data?.data.use_email_as_login && {
        title: t({ id: 'User name' }),
        required: true,
        autoComplete: 'off',
      },
    email: { title: t({ id: 'Email' }), widget: 'email', required: !user },
    password: {
      title: user ? t({ id: 'New password' }) : t({ id: 'Password' }),
      widget: 'password',
      description: user
        ? `${t({ id: 'Leave it empty to keep the present one.' })} ${notice}`
        : t({ id: 'Leave it empty to mail them a link for choosing one.' }),
    },
    roles: {
      ...tickField(t({ id: 'Roles' }), roles),
      description: user && t({ id: 'A role that comes from a group stays as long as the membership does.' }),
    },
    groups: groups.length > 0 && tickField(t({ id: 'Groups' }), groups),
  });

  async function setMembership(id: string, groupIds: string[], member: boolean): Promise<void> {
    for (const group of groupIds) await dispatch(updateGroup(group, { users: { [id]: member } }));
  }

  async function update(
    { id, roles: held }: User,
    { groups: _groups, username: _username, ...changed }: FormValues,
  ): Promise<void> {
    const wanted = listOf(changed.roles);
    const flips = [
      ...without(wanted, held).map((role) => [role, true]),
      ...without(held, wanted).map((role) => [role, false]),
    ];
    const changes = {
      ...changed,
      password: changed.password || undefined,
      roles: 'roles' in changed ? Object.fromEntries(flips) : undefined,
    };
    await dispatch(updateUser(id, changes));
  }

  /** Both backends accept the removal of a role or group that the user has through a group, and change nothing. */
  async function checkRemoved(before: User, ticked: string[]): Promise<void> {
    const heldBy = (one: User): string[] => [
      ...one.roles,
      ...realGroups(one.groups?.items).map(({ id }) => id),
    ];
    const unticked = without(heldBy(before), ticked);
    if (unticked.length === 0) return;
    const held = heldBy(await dispatch(getUser(before.id)));
    const kept = [...roles, ...groups].filter(({ id }) => unticked.includes(id) && held.includes(id));
    if (kept.length === 0) return;
    throw new Error(
      t(
        { id: 'Not removed, because it comes from a group: {names}. Everything else was saved.' },
        { names: kept.map(groupName).join(', ') },
      ),
    );
  }

  async function save({ groups: chosen, ...value }: FormValues, changed: FormValues): Promise<void> {
    // Plone stores the roles that a user holds through groups as their own when roles change, so leaving comes first.
    if (user) await setMembership(user.id, without(inGroups, listOf(chosen)), false);
    if (saved.current) await update(saved.current, changed);
    else
      saved.current = await dispatch(createUser({ ...value, roles: listOf(value.roles) }, !value.password));
    await setMembership(saved.current.id, without(listOf(chosen), inGroups), true).finally(onSaved);
    if (user) await checkRemoved(user, [...listOf(value.roles), ...listOf(chosen)]);
    toast.success(t({ id: 'Saved' }));
  }

  const initial = user
    ? { fullname: user.fullname, email: user.email, roles: user.roles, groups: inGroups }
    : { roles: ['Member'] };
  return (
    <FormDialog
      title={user ? userName(user) : t({ id: 'Add user' })}
      schema={schema}
      initial={initial}
      onSubmit={save}
      onClose={onClose}
    />
  );
}
