import { Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Transaction } from '../../../api/types/administration';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { getTransactions, revertTransactions } from '../../../store/resources/transactions';
import { useResource } from '../../../store/use-resource';
import { FormattedDate } from '../../../ui/FormattedDate';
import { Button } from '../../../ui/kit/Button';
import { ListView } from '../../parts/ListView';
import { Named } from '../../parts/Named';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';

/** The backend gives its own wall-clock time without a zone, so it is shown unconverted. */
const AS_GIVEN = { dateStyle: 'medium', timeStyle: 'medium', timeZone: 'UTC' } as const;

/** Zope notes a path that ends in the name of the service: `/Plone/news/PATCH_application_json_`. */
const describe = ({ description }: Transaction): string =>
  description.replace(/(\S*)\/([A-Z]+)_application_json_(\S*)/, '$2 $1/$3') || '—';

/** An id goes on with a description, after a line break. */
const keyOf = ({ id }: Transaction): string => id.split(/\s/)[0] ?? id;

export function Undo(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const transactions = useResource(getTransactions());
  const [selected, setSelected] = useState(new Set<string>());
  const { write, pending } = useWrite(transactions.reload);
  // They stay in the backend's order, the latest first, which is the only one in which they can be undone.
  const chosen = (transactions.data ?? []).filter((transaction) => selected.has(keyOf(transaction)));

  async function undo(): Promise<void> {
    await dispatch(revertTransactions(chosen.map(({ id }) => id))).catch((error: { status: number }) => {
      throw error.status === 400
        ? new Error(t({ id: 'Nothing was undone. Later changes build on these.' }))
        : error;
    });
    setSelected(new Set());
  }
  const question = {
    title: t({ id: 'Undo {count, plural, one {# change} other {# changes}}?' }, { count: chosen.length }),
    confirmLabel: t({ id: 'Undo' }),
    danger: true,
  };

  return (
    <PanelScreen
      title={t({ id: 'Undo' })}
      description={t({ id: 'Take back recent changes' })}
      actions={
        <Button
          variant="primary"
          icon={Undo2}
          isDisabled={chosen.length === 0}
          isPending={pending}
          onPress={() => void write(undo, { question, done: t({ id: 'Done' }) })}
        >
          {t({ id: 'Undo' })}
        </Button>
      }
    >
      <ListView
        label={t({ id: 'Undo' })}
        resource={transactions}
        rows={transactions.data}
        rowKey={keyOf}
        searchLabel={t({ id: 'Search by path or user' })}
        searchText={({ description, username }) => `${description} ${username}`}
        selected={selected}
        onSelect={setSelected}
        columns={[
          {
            id: 'what',
            title: t({ id: 'Change' }),
            cell: (transaction) => <Named name={describe(transaction)} />,
          },
          { id: 'who', title: t({ id: 'Author' }), cell: ({ username }) => username.split(' ').at(-1) },
          {
            id: 'when',
            title: t({ id: 'Date' }),
            cell: ({ time }) => <FormattedDate date={time} format={AS_GIVEN} className="kit-muted" />,
          },
        ]}
      />
    </PanelScreen>
  );
}
