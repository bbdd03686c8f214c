import { Mail, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { User } from '../../../api/types/people';
import { useTranslate } from '../../../i18n/translate';
import { useAppSelector } from '../../../store/hooks';
import { listGroups } from '../../../store/resources/groups';
import { selectUser } from '../../../store/resources/session';
import { deleteUser, listRoles, listUsers, resetPassword } from '../../../store/resources/users';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Avatar } from '../../parts/Avatar';
import { Banner } from '../../parts/Banner';
import { ListView, useListState } from '../../parts/ListView';
import { LoadError } from '../../parts/Loaded';
import { Named } from '../../parts/Named';
import { deletion } from '../../parts/questions';
import type { MaybeCommands } from '../../parts/RowMenu';
import { useDialog } from '../../parts/use-dialog';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';
import { groupName, realGroups, USER_LIMIT, userName, usersIn } from './people';
import { RoleBadges } from './RoleBadges';
import { UserDialog } from './UserDialog';

export function Users(): ReactNode {
  const t = useTranslate();
  const list = useListState();
  const users = useResource(listUsers({ search: list.text.trim(), limit: USER_LIMIT }));
  const roles = useResource(listRoles());
  const groups = useResource(listGroups());
  const me = useAppSelector((state) => selectUser(state)?.sub);
  const { write } = useWrite(users.reload);
  const [dialog, open] = useDialog();
  const rows = usersIn(users.data);
  const ready = !!roles.data && !!groups.data;

  const edit = (user?: User): void =>
    open((close) => (
      <UserDialog
        user={user}
        roles={roles.data ?? []}
        groups={realGroups(groups.data)}
        onSaved={users.reload}
        onClose={close}
      />
    ));
  const commands = (user: User): MaybeCommands => [
    ready && { label: t({ id: 'Edit' }), icon: Pencil, run: () => edit(user) },
    !!user.email && {
      label: t({ id: 'Mail a password link' }),
      icon: Mail,
      run: () => write(resetPassword(user.username), { done: t({ id: 'Mail sent' }) }),
    },
    user.id !== me && {
      label: t({ id: 'Delete' }),
      icon: Trash2,
      danger: true,
      run: () =>
        write(
          deleteUser(user.id),
          deletion(t, userName(user), t({ id: 'They can no longer log in. What they wrote stays.' })),
        ),
    },
  ];

  return (
    <PanelScreen
      title={t({ id: 'Users' })}
      actions={
        <Button variant="primary" icon={Plus} isDisabled={!ready} onPress={() => edit()}>
          {t({ id: 'Add user' })}
        </Button>
      }
    >
      <LoadError resource={roles.error ? roles : groups} />
      {rows.length >= USER_LIMIT && (
        <Banner>
          {t(
            { id: 'Only the first {count, number} are shown. Search to find others.' },
            { count: USER_LIMIT },
          )}
        </Banner>
      )}
      <ListView
        label={t({ id: 'Users' })}
        resource={users}
        rows={rows}
        rowKey={({ id }) => id}
        state={list}
        searchLabel={t({ id: 'Search users' })}
        columns={[
          {
            id: 'name',
            title: t({ id: 'Name' }),
            cell: (user) => (
              <Named
                name={userName(user)}
                detail={user.fullname && user.username}
                picture={<Avatar name={userName(user)} portrait={user.portrait} />}
              />
            ),
          },
          { id: 'email', title: t({ id: 'Email' }), cell: ({ email }) => email },
          {
            id: 'roles',
            title: t({ id: 'Roles' }),
            cell: (user) => <RoleBadges held={user.roles} roles={roles.data} />,
          },
          {
            id: 'groups',
            title: t({ id: 'Groups' }),
            cell: (user) => realGroups(user.groups?.items).map(groupName).join(', '),
          },
        ]}
        menu={{ name: userName, commands }}
      />
      {dialog}
    </PanelScreen>
  );
}
