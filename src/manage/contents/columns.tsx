import { createElement, type ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { joinPath } from '../../api/urls';
import { type Translate, useTranslate } from '../../i18n/translate';
import { parseDate } from '../../ui/dates';
import { FormattedDate } from '../../ui/FormattedDate';
import type { TableColumn } from '../../ui/kit/DataTable';
import { Named } from '../parts/Named';
import { StateBadge } from '../parts/StateBadge';
import { storedValue } from '../parts/stored-value';
import { typeIcon } from '../../forms/browser/type-icon';
import { idOf, SORT_INDEXES, tagsOf } from './folder-query';

export const chosenColumns = storedValue<string[]>(
  'localStorage',
  'portico.contents.columns',
  ['type', 'state', 'modified'],
  Array.isArray,
);

/** Plone's catalogue has no empty date: it puts one in 1969 or before, or in 2499, for "never". */
function realDate(value: unknown): Date | null {
  const date = parseDate(value);
  return date && date.getUTCFullYear() > 1970 && date.getUTCFullYear() < 2499 ? date : null;
}

function TitleCell({ item }: { item: Summary }): ReactNode {
  const t = useTranslate();
  const now = new Date();
  const notes = [
    (realDate(item.expires) ?? now) < now && t({ id: 'Expired' }),
    (realDate(item.effective) ?? now) > now && t({ id: 'Scheduled' }),
    item.exclude_from_nav && t({ id: 'Not in navigation' }),
  ];
  return (
    <Named
      name={item.title || idOf(item)}
      href={item.is_folderish ? joinPath(item['@id'], 'contents') : item['@id']}
      picture={createElement(typeIcon(item['@type']), { 'aria-hidden': true })}
      detail={notes.filter(Boolean).join(' · ')}
    />
  );
}

/** Every column, the title first. */
export function contentsColumns(t: Translate): Array<TableColumn<Summary>> {
  const date = (id: string, title: string): TableColumn<Summary> => ({
    id,
    title,
    isLabelled: id !== 'modified',
    cell: (item) => <FormattedDate date={realDate(item[id])} includeTime className="kit-muted" />,
  });
  const columns: Array<TableColumn<Summary>> = [
    { id: 'title', title: t({ id: 'Title' }), cell: (item) => <TitleCell item={item} /> },
    { id: 'id', title: t({ id: 'Short name' }), cell: idOf },
    { id: 'type', title: t({ id: 'Type' }), cell: (item) => item.type_title ?? item['@type'] },
    { id: 'state', title: t({ id: 'State' }), cell: (item) => <StateBadge state={item.review_state} /> },
    date('modified', t({ id: 'Modified' })),
    date('created', t({ id: 'Created' })),
    date('effective', t({ id: 'Publication date' })),
    date('expires', t({ id: 'Expiry date' })),
    { id: 'creator', title: t({ id: 'Author' }), cell: (item) => item.Creator as string },
    { id: 'tags', title: t({ id: 'Tags' }), cell: (item) => tagsOf(item).join(', ') },
    { id: 'size', title: t({ id: 'Size' }), cell: (item) => item.getObjSize as string, align: 'end' },
  ];
  return columns.map((column) => ({ ...column, sortable: column.id in SORT_INDEXES }));
}
