import './parts.css';
import { type ReactNode, useState } from 'react';
import { useTranslate } from '../../i18n/translate';
import type { Resource } from '../../store/use-resource';
import { DataTable, type DataTableProps } from '../../ui/kit/DataTable';
import { SearchField } from '../../ui/kit/SearchField';
import { Pagination } from '../../ui/Pagination';
import { LoadError } from './Loaded';
import { actionsColumn, type MaybeCommands, RowMenu } from './RowMenu';
import { useLastPage } from './use-last-page';

export const PAGE_SIZE = 25;
export const TYPING_PAUSE = 250;

export interface ListState {
  text: string;
  /** From 1. */
  page: number;
  setText(text: string): void;
  setPage(page: number): void;
}

export function useListState(): ListState {
  const [{ text, page }, set] = useState({ text: '', page: 1 });
  return { text, page, setText: (text) => set({ text, page: 1 }), setPage: (page) => set({ text, page }) };
}

export interface ListViewProps<Row> extends Omit<DataTableProps<Row>, 'rows' | 'loading'> {
  resource: Resource<unknown>;
  rows: Row[] | undefined;
  /** Pass it where the request depends on the search or the page. */
  state?: ListState;
  /** Given where the backend pages, so that `rows` are one page. Otherwise they are paged here. */
  total?: number;
  /** Shows a search field, which searches either through `state` or by `searchText`. */
  searchLabel?: string;
  searchText?(row: Row): string;
  filters?: ReactNode;
  /** Gives each row a menu. */
  menu?: { name(row: Row): string; commands(row: Row): MaybeCommands };
}

/** A table with its search field, pages, row menus and failure. */
export function ListView<Row>(props: ListViewProps<Row>): ReactNode {
  const { resource, rows = [], state, total, searchLabel, searchText, filters, menu, ...table } = props;
  const t = useTranslate();
  const own = useListState();
  const { text, page: wanted, setText, setPage } = state ?? own;
  const needle = text.trim().toLowerCase();
  const found = searchText ? rows.filter((row) => searchText(row).toLowerCase().includes(needle)) : rows;
  const page = total === undefined ? Math.min(wanted, Math.ceil(found.length / PAGE_SIZE) || 1) : wanted;
  useLastPage(page, resource.loading || resource.error ? undefined : total, PAGE_SIZE, setPage);
  const menuColumn =
    menu &&
    actionsColumn<Row>(t({ id: 'Actions' }), (row) => (
      <RowMenu name={menu.name(row)} commands={menu.commands(row)} />
    ));
  return (
    <div className="kit-stack">
      {(searchLabel || filters) && (
        <div className="manage-filters">
          {searchLabel && (
            <SearchField
              label={searchLabel}
              value={text}
              onChange={setText}
              delay={searchText ? 0 : TYPING_PAUSE}
            />
          )}
          {filters}
        </div>
      )}
      <LoadError resource={resource} />
      {!resource.error && (
        <DataTable
          rowText={menu?.name}
          {...table}
          columns={menuColumn ? [...table.columns, menuColumn] : table.columns}
          rows={total === undefined ? found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) : found}
          empty={needle ? t({ id: 'Nothing matches your search.' }) : table.empty}
          loading={resource.loading}
        />
      )}
      <Pagination page={page} total={total ?? found.length} pageSize={PAGE_SIZE} onChange={setPage} />
    </div>
  );
}
