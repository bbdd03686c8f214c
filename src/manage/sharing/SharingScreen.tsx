import { Check, CornerLeftDown, UserRound, UsersRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SharingEntry } from '../../api/types/management';
import { useReload } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import { getSharing, updateSharing } from '../../store/resources/sharing';
import { useResource } from '../../store/use-resource';
import { Button } from '../../ui/kit/Button';
import { Checkbox } from '../../ui/kit/Checkbox';
import { ItemScreen, useItem } from '../parts/ItemScreen';
import { ListView, useListState } from '../parts/ListView';
import { Named } from '../parts/Named';
import { useWrite } from '../parts/use-write';

const keyOf = ({ type, id }: SharingEntry): string => `${type} ${id}`;

/** The backend stores any role that is not false, so one that is merely inherited must be sent as false. */
function toRequest({ id, type, roles }: SharingEntry): object {
  return {
    id,
    type,
    roles: Object.fromEntries(Object.entries(roles).map(([role, held]) => [role, held === true])),
  };
}

function RoleCell({
  entry,
  role,
  onChange,
}: {
  entry: SharingEntry;
  role: { id: string; title: string };
  onChange(entry: SharingEntry): void;
}): ReactNode {
  const t = useTranslate();
  const held = entry.roles[role.id];
  if (typeof held === 'string') {
    const [Icon, text] =
      held === 'global' ? [Check, t({ id: 'Site-wide' })] : [CornerLeftDown, t({ id: 'Inherited' })];
    return (
      <span className="kit-badge">
        <Icon size={14} aria-hidden />
        {text}
      </span>
    );
  }
  return (
    <Checkbox
      slot={null}
      aria-label={`${entry.title}: ${role.title}`}
      isSelected={!!held}
      isDisabled={entry.disabled}
      onChange={(selected) => onChange({ ...entry, roles: { ...entry.roles, [role.id]: selected } })}
    />
  );
}

function Sharing({ path }: { path: string }): ReactNode {
  const t = useTranslate();
  const reload = useReload();
  const list = useListState();
  const sharing = useResource(getSharing(path, list.text.trim()));
  const [edits, setEdits] = useState(new Map<string, SharingEntry>());
  const [inherit, setInherit] = useState<boolean>();
  const { write, pending } = useWrite();
  // An edited row stays when the search that brought it moves on.
  const rows = new Map([
    ...(sharing.data?.entries ?? []).map((entry) => [keyOf(entry), entry] as const),
    ...edits,
  ]);
  const edit = (entry: SharingEntry): void => setEdits(new Map(edits).set(keyOf(entry), entry));

  async function save(): Promise<void> {
    const change = updateSharing(path, { entries: [...edits.values()].map(toRequest), inherit });
    if (!(await write(change, { done: t({ id: 'Saved' }) }))) return;
    setEdits(new Map());
    setInherit(undefined);
    sharing.reload();
    // The user's own rights may be among those that changed.
    await reload();
  }

  const nameCell = ({ id, title, type, login }: SharingEntry): ReactNode => (
    <Named
      name={title}
      detail={title !== (login ?? id) && (login ?? id)}
      picture={type === 'group' ? <UsersRound aria-hidden /> : <UserRound aria-hidden />}
    />
  );
  return (
    <ItemScreen
      title={t({ id: 'Sharing' })}
      description={t({
        id: 'Who may see and change this item and what it holds. Search to add a user or a group.',
      })}
      actions={
        <Button
          variant="primary"
          isDisabled={edits.size === 0 && inherit === undefined}
          isPending={pending}
          onPress={() => void save()}
        >
          {t({ id: 'Save' })}
        </Button>
      }
    >
      <ListView
        label={t({ id: 'Sharing' })}
        resource={sharing}
        state={list}
        searchLabel={t({ id: 'Search users and groups' })}
        rows={[...rows.values()]}
        rowKey={keyOf}
        columns={[
          { id: 'name', title: t({ id: 'Name' }), cell: nameCell },
          ...(sharing.data?.available_roles ?? []).map((role) => ({
            ...role,
            isLabelled: true,
            cell: (entry: SharingEntry) => <RoleCell entry={entry} role={role} onChange={edit} />,
          })),
        ]}
      />
      {sharing.data && path !== '/' && (
        <Checkbox isSelected={inherit ?? sharing.data.inherit} onChange={setInherit}>
          {t({ id: 'Inherit permissions from the folders above' })}
        </Checkbox>
      )}
    </ItemScreen>
  );
}

export default function SharingScreen(): ReactNode {
  const path = useItem()['@id'];
  return <Sharing key={path} path={path} />;
}
