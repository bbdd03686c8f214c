import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Batch } from '../../api/types';
import type { Alias } from '../../api/types/management';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { removeAliases } from '../../store/resources/aliases';
import type { Resource } from '../../store/use-resource';
import { FormattedDate } from '../../ui/FormattedDate';
import { Button } from '../../ui/kit/Button';
import type { TableColumn } from '../../ui/kit/DataTable';
import { Link } from '../../ui/Link';
import { type ListState, ListView } from '../parts/ListView';
import { Named } from '../parts/Named';
import { useWrite } from '../parts/use-write';

export interface AliasListProps {
  /** The item that they lead to, or `/` for the whole site's. */
  path: string;
  aliases: Resource<Batch<Alias>>;
  state: ListState;
  filters?: ReactNode;
}

export function AliasList({ path, aliases, state, filters }: AliasListProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [selected, setSelected] = useState(new Set<string>());
  const { write, pending } = useWrite(aliases.reload);
  const siteWide = path === '/';
  const items = (aliases.data?.items ?? []).filter((alias) => selected.has(alias.path));

  async function remove(): Promise<void> {
    const outcome = await dispatch(
      removeAliases(path, { items: items.map((alias) => ({ path: alias.path })) }),
    );
    setSelected(new Set());
    if (outcome?.failed?.length)
      throw new Error(t({ id: 'Not found: {names}' }, { names: outcome.failed.join(', ') }));
  }
  const question = {
    title: t(
      { id: 'Delete {count, plural, one {# redirect} other {# redirects}}?' },
      { count: items.length },
    ),
    message: t({ id: 'Links to the old addresses will stop working.' }),
    confirmLabel: t({ id: 'Delete' }),
    danger: true,
  };

  const target: TableColumn<Alias> = {
    id: 'target',
    title: t({ id: 'Leads to' }),
    isLabelled: true,
    cell: ({ 'redirect-to': to }) => <Link href={to || '/'}>{to || '/'}</Link>,
  };
  return (
    <ListView
      label={siteWide ? t({ id: 'Redirects' }) : t({ id: 'URL aliases' })}
      resource={aliases}
      state={state}
      rows={aliases.data?.items}
      total={aliases.data?.items_total ?? 0}
      rowKey={(alias) => alias.path}
      searchLabel={siteWide ? t({ id: 'Old address begins with' }) : undefined}
      selected={selected}
      onSelect={setSelected}
      filters={
        <>
          {filters}
          <Button
            icon={Trash2}
            isDisabled={items.length === 0}
            isPending={pending}
            onPress={() => void write(remove, { question, done: t({ id: 'Deleted' }) })}
          >
            {t({ id: 'Delete' })}
          </Button>
        </>
      }
      columns={[
        { id: 'path', title: t({ id: 'Old address' }), cell: (alias) => <Named name={alias.path} /> },
        ...(siteWide ? [target] : []),
        {
          id: 'origin',
          title: t({ id: 'Origin' }),
          cell: ({ manual }) => (manual ? t({ id: 'Added by hand' }) : t({ id: 'Moved or renamed' })),
        },
        {
          id: 'date',
          title: t({ id: 'Created' }),
          cell: ({ datetime }) => <FormattedDate date={datetime} className="kit-muted" />,
        },
      ]}
    />
  );
}
