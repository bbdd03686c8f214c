import { UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Group } from '../../../api/types/people';
import { withQuery } from '../../../api/urls';
import { useAppLocation, useHistory } from '../../../router/navigation-context';
import { useTranslate } from '../../../i18n/translate';
import { getGroup, listGroups, updateGroup } from '../../../store/resources/groups';
import { listUsers } from '../../../store/resources/users';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Select } from '../../../ui/kit/Select';
import { Avatar } from '../../parts/Avatar';
import { ListView, useListState } from '../../parts/ListView';
import { Loaded } from '../../parts/Loaded';
import { Named } from '../../parts/Named';
import { actionsColumn } from '../../parts/RowMenu';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';
import { groupName, realGroups, USER_LIMIT, userName, usersIn } from './people';

const MEMBER_LIMIT = 10_000;

interface Principal {
  id: string;
  name: string;
  detail?: string | null;
  picture: ReactNode;
}

function Members({ id, groups, chooser }: { id: string; groups: Group[]; chooser: ReactNode }): ReactNode {
  const t = useTranslate();
  const list = useListState();
  const search = list.text.trim();
  const group = useResource(getGroup(id, { b_start: 0, b_size: MEMBER_LIMIT }));
  const users = useResource(listUsers({ search, limit: USER_LIMIT }));
  const { write } = useWrite(group.reload);
  const members = new Set(group.data?.id === id ? group.data.members?.items : []);

  const found: Principal[] = [
    ...usersIn(users.data).map((user) => ({
      id: user.id,
      name: userName(user),
      detail: user.email,
      picture: <Avatar name={userName(user)} portrait={user.portrait} />,
    })),
    ...groups
      .filter((other) => other.id !== id && groupName(other).toLowerCase().includes(search.toLowerCase()))
      .map((other) => ({ id: other.id, name: groupName(other), picture: <UsersRound aria-hidden /> })),
  ];
  const known = new Map(found.map((principal) => [principal.id, principal]));
  const rows: Principal[] = search
    ? found
    : [...members].map(
        (member) => known.get(member) ?? { id: member, name: member, picture: <Avatar name={member} /> },
      );

  function toggle({ id: member, name }: Principal): ReactNode {
    const joins = !members.has(member);
    return (
      <Button
        size="small"
        variant={joins ? 'primary' : 'secondary'}
        aria-label={
          joins ? t({ id: 'Add {title}' }, { title: name }) : t({ id: 'Remove {title}' }, { title: name })
        }
        onPress={() =>
          void write(updateGroup(id, { users: { [member]: joins } }), { done: t({ id: 'Saved' }) })
        }
      >
        {joins ? t({ id: 'Add' }) : t({ id: 'Remove' })}
      </Button>
    );
  }

  return (
    <ListView
      label={t({ id: 'Members' })}
      resource={users.error ? users : group}
      rows={rows}
      rowKey={(row) => row.id}
      state={list}
      searchLabel={t({ id: 'Search users and groups' })}
      filters={chooser}
      empty={t({ id: 'No members yet. Search to add some.' })}
      columns={[
        {
          id: 'name',
          title: t({ id: 'Name' }),
          cell: ({ name, detail, picture }) => <Named name={name} detail={detail} picture={picture} />,
        },
        actionsColumn(t({ id: 'Membership' }), toggle),
      ]}
    />
  );
}

export function Membership(): ReactNode {
  const t = useTranslate();
  const history = useHistory();
  const { pathname, search } = useAppLocation();
  const resource = useResource(listGroups());
  const groups = realGroups(resource.data);
  const chosen = groups.find(({ id }) => id === new URLSearchParams(search).get('group')) ?? groups[0];
  const chooser = (
    <Select
      label={t({ id: 'Group' })}
      hideLabel
      options={groups.map((group) => ({ value: group.id, label: groupName(group) }))}
      value={chosen?.id ?? null}
      onChange={(group) => history.replace(withQuery(pathname, { group }))}
    />
  );
  return (
    <PanelScreen
      title={chosen ? t({ id: 'Members of {name}' }, { name: groupName(chosen) }) : t({ id: 'Membership' })}
      width="text"
    >
      <Loaded resource={resource}>
        {() =>
          chosen ? (
            <Members id={chosen.id} groups={groups} chooser={chooser} />
          ) : (
            <p>{t({ id: 'Nothing here yet.' })}</p>
          )
        }
      </Loaded>
    </PanelScreen>
  );
}
