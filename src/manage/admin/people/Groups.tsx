import { Pencil, Plus, Trash2, UserCheck, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Group } from '../../../api/types/people';
import { withQuery } from '../../../api/urls';
import { FormDialog } from '../../../forms/FormDialog';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { createGroup, deleteGroup, listGroups, updateGroup } from '../../../store/resources/groups';
import { listRoles } from '../../../store/resources/users';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { ListView } from '../../parts/ListView';
import { LoadError } from '../../parts/Loaded';
import { Named } from '../../parts/Named';
import { deletion } from '../../parts/questions';
import type { MaybeCommands } from '../../parts/RowMenu';
import { schemaOf } from '../../parts/schema-of';
import { useDialog } from '../../parts/use-dialog';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';
import { EVERYONE, groupName, tickField } from './people';
import { RoleBadges } from './RoleBadges';

const membersPath = ({ id }: Group): string | undefined =>
  id === EVERYONE ? undefined : withQuery('/controlpanel/usergroupmembership', { group: id });

export function Groups(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const groups = useResource(listGroups());
  const roles = useResource(listRoles());
  const { write } = useWrite(groups.reload);
  const [dialog, open] = useDialog();

  function edit(group?: Group): void {
    const schema = schemaOf({
      groupname: !group && { title: t({ id: 'Short name' }), required: true },
      title: { title: t({ id: 'Title' }) },
      description: { title: t({ id: 'Description' }) },
      email: { title: t({ id: 'Email' }), widget: 'email' },
      roles: tickField(t({ id: 'Roles' }), roles.data ?? []),
    });
    const { title, description, email } = group ?? {};
    // The backend adds `Authenticated`, which is no role to give.
    const held = group?.roles.filter((id) => roles.data?.some((role) => role.id === id));
    async function save(value: FormValues): Promise<void> {
      const data = Object.fromEntries(
        Object.keys(schema.properties).map((id) => [id, value[id] ?? (id === 'roles' ? [] : '')]),
      );
      await dispatch<unknown>(group ? updateGroup(group.id, data) : createGroup(data));
      groups.reload();
    }
    open((close) => (
      <FormDialog
        title={group ? groupName(group) : t({ id: 'Add group' })}
        schema={schema}
        initial={{ title, description, email, roles: held }}
        onSubmit={save}
        onClose={close}
      />
    ));
  }

  const commands = (group: Group): MaybeCommands => [
    roles.data && { label: t({ id: 'Edit' }), icon: Pencil, run: () => edit(group) },
    group.id !== EVERYONE && { label: t({ id: 'Members' }), icon: UserCheck, href: membersPath(group) },
    group.id !== EVERYONE && {
      label: t({ id: 'Delete' }),
      icon: Trash2,
      danger: true,
      run: () =>
        write(
          deleteGroup(group.id),
          deletion(t, groupName(group), t({ id: 'Its members lose the roles that it gives them.' })),
        ),
    },
  ];

  return (
    <PanelScreen
      title={t({ id: 'Groups' })}
      actions={
        <Button variant="primary" icon={Plus} isDisabled={!roles.data} onPress={() => edit()}>
          {t({ id: 'Add group' })}
        </Button>
      }
    >
      <LoadError resource={roles} />
      <ListView<Group>
        label={t({ id: 'Groups' })}
        resource={groups}
        rows={groups.data}
        rowKey={({ id }) => id}
        searchLabel={t({ id: 'Search groups' })}
        searchText={({ id, title }) => `${id} ${title ?? ''}`}
        columns={[
          {
            id: 'name',
            title: t({ id: 'Name' }),
            cell: (group) => (
              <Named
                name={groupName(group)}
                detail={group.description}
                href={membersPath(group)}
                picture={<UsersRound aria-hidden />}
              />
            ),
          },
          {
            id: 'roles',
            title: t({ id: 'Roles' }),
            cell: (group) => <RoleBadges held={group.roles} roles={roles.data} />,
          },
          {
            id: 'members',
            title: t({ id: 'Members' }),
            align: 'end',
            isLabelled: true,
            cell: ({ id, members }) => id !== EVERYONE && members?.items_total,
          },
        ]}
        menu={{ name: groupName, commands }}
      />
      {dialog}
    </PanelScreen>
  );
}
