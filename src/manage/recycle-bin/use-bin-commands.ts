import { ArchiveRestore, FolderInput, Trash2 } from 'lucide-react';
import type { RecycleEntry } from '../../api/types/recycle-bin';
import { unescaped } from '../../api/urls';
import { useObjectBrowser } from '../../forms/browser/use-object-browser';
import { useTranslate } from '../../i18n/translate';
import { useHistory } from '../../router/navigation-context';
import { useAppDispatch } from '../../store/hooks';
import { purgeFromBin, restoreFromBin } from '../../store/resources/recycle-bin';
import { toast } from '../../ui/kit/toast';
import { lastSegment } from '../parts/paths';
import type { MaybeCommands } from '../parts/RowMenu';
import { useWrite } from '../parts/use-write';

export interface BinCommands {
  commandsFor(entry: RecycleEntry): MaybeCommands;
  empty(): void;
}

/** The id of the site, with which an entry's paths begin. */
export const siteOf = ({ path }: RecycleEntry): string => /^\/[^/]*/.exec(path)?.[0] ?? '';

export const entryName = ({ title, id }: RecycleEntry): string => title || id;

export function useBinCommands(refresh: () => void): BinCommands {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const history = useHistory();
  const browse = useObjectBrowser();
  const { write } = useWrite(refresh);

  async function restore(entry: RecycleEntry, folder?: string): Promise<void> {
    const target = folder && siteOf(entry) + unescaped(folder).replace(/\/$/, '');
    const { restored_item: item } = await dispatch(restoreFromBin(entry.recycle_id, target));
    const values = { name: entryName(entry), id: lastSegment(item['@id']) };
    const text =
      values.id === entry.id
        ? t({ id: 'Restored “{name}”' }, values)
        : t({ id: 'Restored “{name}” with the short name “{id}”, because its own is taken.' }, values);
    toast.success(text, { action: { label: t({ id: 'View' }), onPress: () => history.push(item['@id']) } });
  }

  async function restoreElsewhere(entry: RecycleEntry): Promise<void> {
    const title = t({ id: 'Restore into another folder' });
    const [folder] =
      (await browse({ mode: 'link', title, initialPath: '/', onlyFolderishSelectable: true })) ?? [];
    if (folder) await write(() => restore(entry, folder['@id']));
  }

  function purge(title: string, id?: string): void {
    const question = {
      title,
      message: t({ id: 'This cannot be undone.' }),
      confirmLabel: t({ id: 'Delete for good' }),
      danger: true,
    };
    void write(purgeFromBin(id), { question, done: t({ id: 'Deleted' }) });
  }

  return {
    empty: () => purge(t({ id: 'Delete everything in the recycle bin for good?' })),
    commandsFor: (entry) => [
      entry.parent !== null && {
        label: t({ id: 'Restore' }),
        icon: ArchiveRestore,
        run: () => write(() => restore(entry)),
      },
      {
        label: t({ id: 'Restore into another folder' }),
        icon: FolderInput,
        run: () => restoreElsewhere(entry),
      },
      !!entry.actions.purge && {
        label: t({ id: 'Delete for good' }),
        icon: Trash2,
        danger: true,
        run: () =>
          purge(t({ id: 'Delete “{name}” for good?' }, { name: entryName(entry) }), entry.recycle_id),
      },
    ],
  };
}
