import { useState } from 'react';
import { useIntl } from 'react-intl';
import type { SharingEntry } from '../../api/types/management';
import { useLeaveWarning } from '../../forms/use-leave-warning';
import { useTranslate } from '../../i18n/translate';
import { useReload } from '../../router/navigation-context';
import { useAppDispatch } from '../../store/hooks';
import { updateSharing } from '../../store/resources/sharing';
import { type Resource, useThunk } from '../../store/use-resource';
import { confirm } from '../../ui/kit/confirm';
import { toast } from '../../ui/kit/toast';
import { useWrite } from '../parts/use-write';
import { hasOtherAccess, type Holder, type Holders, loadSharing } from './load-sharing';

interface Edit {
  holder: Holder;
  ticks: Record<string, boolean>;
}

export interface SharingForm {
  sharing: Resource<Holders>;
  rows: Holder[];
  inherit: boolean | undefined;
  isDirty: boolean;
  pending: boolean;
  tickOf(holder: Holder, role: string): boolean | undefined;
  tick(holder: Holder, role: string, ticked: boolean): void;
  setInherit(inherit: boolean): void;
  save(): Promise<void>;
  remove(holder: Holder): Promise<void>;
}

export const keyOf = ({ type, id }: SharingEntry): string => `${type} ${id}`;

/** Plone stores any role that is not false, so each is sent as whether it is given here. */
function rolesAfter({ holder, ticks }: Edit): Record<string, boolean> {
  return Object.fromEntries(
    Object.keys(holder.roles).map((role) => [role, ticks[role] ?? holder.access.direct.includes(role)]),
  );
}

const toRequest = (edit: Edit): object => ({
  id: edit.holder.id,
  type: edit.holder.type,
  roles: rolesAfter(edit),
});

/** Plone ignores `remove`, and takes away the roles that are sent as false. */
function toRemoval({ id, type, roles }: Holder): object {
  return {
    id,
    type,
    remove: true,
    roles: Object.fromEntries(Object.keys(roles).map((role) => [role, false])),
  };
}

/** Loses their last tick, while they own this item or have rights inside it. */
function leavesRightsBehind(edit: Edit): boolean {
  const { direct, inside, removable } = edit.holder.access;
  return (
    removable && (inside > 0 || direct.includes('Owner')) && !Object.values(rolesAfter(edit)).includes(true)
  );
}

export function useSharing(path: string, search: string): SharingForm {
  const t = useTranslate();
  const intl = useIntl();
  const dispatch = useAppDispatch();
  const reload = useReload();
  const { write, pending } = useWrite();
  const [edits, setEdits] = useState(new Map<string, Edit>());
  const [inherit, setInherit] = useState<boolean>();
  const [followed, setFollowed] = useState<Holder[]>([]);
  const sharing = useThunk(loadSharing(path, search, followed), [path, search, followed.map(keyOf)]);
  const isDirty = edits.size > 0 || (inherit !== undefined && inherit !== sharing.data?.inherit);
  useLeaveWarning(isDirty);
  const namesOf = (holders: Holder[]): string => intl.formatList(holders.map(({ title }) => title));

  /** Sends a change, and says who still has access of those who lost a right by it. */
  async function send(change: object, losing: Holder[]): Promise<boolean> {
    if (!(await write(updateSharing(path, change)))) return false;
    // The user's own rights may be among those that changed, and then there is no list to read.
    const after =
      losing.length > 0 ? await dispatch(loadSharing(path, '', losing)).catch(() => undefined) : undefined;
    const staying = (after?.entries ?? []).filter(
      (entry) => losing.some(({ id }) => id === entry.id) && hasOtherAccess(entry.access),
    );
    if (staying.length === 0) toast.success(t({ id: 'Saved' }));
    else
      toast.info(
        t(
          { id: 'Saved, but other rights still apply to {names}. The list says which.' },
          { names: namesOf(staying) },
        ),
      );
    setFollowed(staying);
    sharing.reload();
    void reload();
    return true;
  }

  function forget(sent: Map<string, Edit | undefined>): void {
    // What was ticked while the request was under way stays unsaved.
    setEdits((now) => new Map([...now].filter(([key, edit]) => sent.get(key) !== edit)));
  }

  async function save(): Promise<void> {
    const all = [...edits.values()];
    const leaving = sharing.data?.isInferred ? [] : all.filter(leavesRightsBehind);
    const removes =
      leaving.length > 0 &&
      (await confirm({
        title: t({ id: 'Remove their other rights here too?' }),
        message: t(
          {
            id: 'This item or items inside it still belong to {names}, or are shared with them. Those stay open to them unless you remove that too.',
          },
          { names: namesOf(leaving.map(({ holder }) => holder)) },
        ),
        confirmLabel: t({ id: 'Remove' }),
        cancelLabel: t({ id: 'Keep' }),
      }));
    const entries = all.map((edit) =>
      removes && leaving.includes(edit) ? toRemoval(edit.holder) : toRequest(edit),
    );
    const losing = all
      .filter(({ ticks }) => Object.values(ticks).includes(false))
      .map(({ holder }) => holder);
    if (!(await send({ entries, inherit }, losing))) return;
    forget(edits);
    setInherit((now) => (now === inherit ? undefined : now));
  }

  async function remove(holder: Holder): Promise<void> {
    const confirmed = await confirm({
      title: t({ id: 'Remove {name}?' }, { name: holder.title }),
      message: sharing.data?.isInferred
        ? t({ id: 'They lose the rights that were given on this item.' })
        : t({ id: 'They lose their rights on this item and on all inside it, as an owner too.' }),
      confirmLabel: t({ id: 'Remove' }),
      danger: true,
    });
    if (confirmed && (await send({ entries: [toRemoval(holder)] }, [holder])))
      forget(new Map([[keyOf(holder), edits.get(keyOf(holder))]]));
  }

  function tick(holder: Holder, role: string, ticked: boolean): void {
    const { [role]: _earlier, ...ticks } = edits.get(keyOf(holder))?.ticks ?? {};
    if (ticked !== holder.access.direct.includes(role)) ticks[role] = ticked;
    const changed = new Map(edits).set(keyOf(holder), { holder, ticks });
    if (Object.keys(ticks).length === 0) changed.delete(keyOf(holder));
    setEdits(changed);
  }

  // An edited row stays when the search that brought it moves on.
  const listed = sharing.data?.entries ?? [];
  const kept = [...edits.values()]
    .map(({ holder }) => holder)
    .filter((holder) => !listed.some((entry) => keyOf(entry) === keyOf(holder)));
  return {
    sharing,
    rows: [...listed, ...kept],
    inherit: inherit ?? sharing.data?.inherit,
    isDirty,
    pending,
    tickOf: (holder, role) => edits.get(keyOf(holder))?.ticks[role],
    tick,
    setInherit,
    save,
    remove,
  };
}
