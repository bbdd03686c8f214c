import { Trash2 } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import type { RecycleEntry } from '../../api/types/recycle-bin';
import { typeIcon } from '../../forms/browser/type-icon';
import { useTranslate } from '../../i18n/translate';
import { getRecycleBin } from '../../store/resources/recycle-bin';
import { useResource } from '../../store/use-resource';
import { FormattedDate } from '../../ui/FormattedDate';
import { Button } from '../../ui/kit/Button';
import type { TableColumn } from '../../ui/kit/DataTable';
import { Screen } from '../../ui/kit/Screen';
import { Banner } from '../parts/Banner';
import { ListView, PAGE_SIZE, useListState } from '../parts/ListView';
import { Named } from '../parts/Named';
import { entryName, siteOf, useBinCommands } from './use-bin-commands';

export default function RecycleBinScreen(): ReactNode {
  const t = useTranslate();
  const list = useListState();
  const page = { b_size: PAGE_SIZE, b_start: (list.page - 1) * PAGE_SIZE };
  const bin = useResource(getRecycleBin({ title: list.text.trim() || undefined, ...page }));
  const { commandsFor, empty } = useBinCommands(bin.reload);
  const title = t({ id: 'Recycle bin' });
  const days = bin.data?.retention_days;

  if (bin.error?.status === 404) {
    return (
      <Screen title={title}>
        <Banner>{t({ id: 'This backend has no recycle bin, or it is switched off.' })}</Banner>
      </Screen>
    );
  }

  function detailOf(entry: RecycleEntry): string {
    return [
      entry.path.slice(siteOf(entry).length),
      entry.has_children && t({ id: 'with the items inside' }),
      entry.parent === null && t({ id: 'its folder is deleted too' }),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  const columns: Array<TableColumn<RecycleEntry>> = [
    {
      id: 'title',
      title: t({ id: 'Title' }),
      cell: (entry) => (
        <Named
          name={entryName(entry)}
          detail={detailOf(entry)}
          picture={createElement(typeIcon(entry['@type']), { 'aria-hidden': true })}
        />
      ),
    },
    {
      id: 'who',
      title: t({ id: 'Deleted by' }),
      isLabelled: true,
      cell: (entry) => entry.deleted_by_name || entry.deleted_by,
    },
    {
      id: 'when',
      title: t({ id: 'Date' }),
      cell: (entry) => <FormattedDate date={entry.deletion_date} includeTime className="kit-muted" />,
    },
  ];
  if (days) {
    const cell = ({ expires }: RecycleEntry): ReactNode =>
      expires && <FormattedDate date={expires} className="kit-muted" />;
    columns.push({ id: 'until', title: t({ id: 'Kept until' }), isLabelled: true, cell });
  }

  return (
    <Screen
      title={title}
      description={
        days &&
        t(
          { id: 'Deleted items stay in the recycle bin for {days, plural, one {# day} other {# days}}.' },
          { days },
        )
      }
      actions={
        bin.data?.items[0]?.actions.purge && (
          <Button icon={Trash2} onPress={empty}>
            {t({ id: 'Empty the recycle bin' })}
          </Button>
        )
      }
    >
      <ListView
        label={title}
        resource={bin}
        state={list}
        searchLabel={t({ id: 'Search by title' })}
        rows={bin.data?.items}
        total={bin.data?.items_total ?? 0}
        rowKey={(entry) => entry.recycle_id}
        columns={columns}
        empty={t({ id: 'There is nothing here that you can restore.' })}
        menu={{ name: entryName, commands: commandsFor }}
      />
    </Screen>
  );
}
