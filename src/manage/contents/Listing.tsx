import { type ReactNode, useState } from 'react';
import type { Batch, Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import type { Resource } from '../../store/use-resource';
import { DataTable } from '../../ui/kit/DataTable';
import { Pagination } from '../../ui/Pagination';
import { LoadError } from '../parts/Loaded';
import { actionsColumn } from '../parts/RowMenu';
import { useLastPage } from '../parts/use-last-page';
import { chosenColumns, contentsColumns } from './columns';
import { CONTENTS_PAGE_SIZE, idOf } from './folder-query';
import { ItemMenu } from './ItemMenu';
import { ListingControls, type ListingControlsProps } from './ListingControls';
import { SelectionBar } from './SelectionBar';
import { useBatchCommands } from './use-batch-commands';
import { useReordering } from './use-reordering';
import { useRights } from './use-rights';

const NO_ITEMS: Summary[] = [];

export interface ListingProps extends ListingControlsProps {
  listing: Resource<Batch>;
  empty: string;
}

export function Listing({ listing, empty, ...controls }: ListingProps): ReactNode {
  const { folder, view, mayReorder, onChange } = controls;
  const t = useTranslate();
  const chosen = chosenColumns.use();
  // The items themselves, since a selection outlasts paging and filtering.
  const [selection, setSelection] = useState<Summary[]>([]);
  const [dialog, commandsFor] = useBatchCommands((done) => {
    setSelection((items) => items.filter((item) => !done.some((other) => other['@id'] === item['@id'])));
    listing.reload();
  });
  const maySelection = useRights(selection);
  const reordering = useReordering(folder, listing.data?.items ?? NO_ITEMS, listing.reload);
  const { rows } = reordering;
  const total = listing.data?.items_total;
  useLastPage(view.page, listing.loading ? undefined : total, CONTENTS_PAGE_SIZE, (page) =>
    onChange({ page }),
  );
  const ordered = mayReorder && !view.sort && !view.text;

  const menu = actionsColumn<Summary>(t({ id: 'Actions' }), (item) => (
    <ItemMenu
      item={item}
      commands={(may) => [
        ...(mayReorder && !view.sort ? reordering.commandsFor(item) : []),
        ...commandsFor([item], may),
      ]}
    />
  ));

  function select(ids: Set<string>): void {
    const here = new Set(rows.map(idOf));
    setSelection([
      ...selection.filter((item) => !here.has(idOf(item))),
      ...rows.filter((item) => ids.has(idOf(item))),
    ]);
  }

  return (
    <div className="kit-stack">
      <ListingControls {...controls} />
      <LoadError resource={listing} />
      <DataTable
        label={t({ id: 'Contents' })}
        rows={rows}
        rowKey={idOf}
        rowText={(item) => item.title}
        columns={[...contentsColumns(t).filter(({ id }) => id === 'title' || chosen.includes(id)), menu]}
        sort={
          view.sort
            ? { column: view.sort, direction: view.descending ? 'descending' : 'ascending' }
            : undefined
        }
        onSort={({ column, direction }) => onChange({ sort: column, descending: direction === 'descending' })}
        selected={new Set(selection.map(idOf))}
        onSelect={select}
        dragAndDropHooks={ordered ? reordering.dragAndDropHooks : undefined}
        loading={listing.loading}
        empty={view.text ? t({ id: 'Nothing matches your search.' }) : empty}
      />
      <Pagination page={view.page} total={total ?? 0} pageSize={CONTENTS_PAGE_SIZE} />
      {selection.length > 0 && (
        <SelectionBar
          count={selection.length}
          commands={commandsFor(selection, maySelection)}
          onClear={() => setSelection([])}
        />
      )}
      {dialog}
    </div>
  );
}
