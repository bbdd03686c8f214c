import { createElement, type ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { Summary } from '../../api/types';
import { joinPath } from '../../api/urls';
import { backendWord } from '../../i18n/backend-words';
import { type Translate, useTranslate } from '../../i18n/translate';
import { FormattedDate } from '../../ui/FormattedDate';
import type { TableColumn } from '../../ui/kit/DataTable';
import { Named } from '../parts/Named';
import { realDate, scheduleOf } from '../parts/schedule';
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

function TitleCell({ item }: { item: Summary }): ReactNode {
  const t = useTranslate();
  // The state of what is published says so itself.
  const schedule = item.review_state === 'published' ? undefined : scheduleOf(item)?.kind;
  const notes = [
    schedule === 'expired' && t({ id: 'Expired' }),
    schedule === 'scheduled' && t({ id: 'Scheduled' }),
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

function TypeCell({ item }: { item: Summary }): ReactNode {
  return backendWord(item.type_title ?? item['@type'], useIntl().locale);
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
    { id: 'type', title: t({ id: 'Type' }), cell: (item) => <TypeCell item={item} /> },
    { id: 'state', title: t({ id: 'State' }), cell: (item) => <StateBadge item={item} /> },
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
