import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../../forms/FormDialog';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { addAliases, getAliases } from '../../../store/resources/aliases';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Select } from '../../../ui/kit/Select';
import { AliasList } from '../../aliases/AliasList';
import { checkAlias } from '../../aliases/check-alias';
import { storedPath } from '../../aliases/stored-path';
import { Banner } from '../../parts/Banner';
import { PAGE_SIZE, useListState } from '../../parts/ListView';
import { schemaOf } from '../../parts/schema-of';
import { PanelScreen } from '../PanelScreen';
import { CsvButtons } from './CsvButtons';

const PROBLEMS_SHOWN = 10;

function Problems({ problems, onClose }: { problems: string[]; onClose(): void }): ReactNode {
  const t = useTranslate();
  const more = problems.length - PROBLEMS_SHOWN;
  return (
    <Banner
      tone="danger"
      action={
        <Button size="small" onPress={onClose}>
          {t({ id: 'Close' })}
        </Button>
      }
    >
      <b>{t({ id: 'Nothing was added.' })}</b>
      <ul>
        {problems.slice(0, PROBLEMS_SHOWN).map((problem) => (
          <li key={problem}>{problem}</li>
        ))}
        {more > 0 && <li>{t({ id: '{count, number} more' }, { count: more })}</li>}
      </ul>
    </Banner>
  );
}

export default function Redirects(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const list = useListState();
  const [origin, setOrigin] = useState('any');
  const [problems, setProblems] = useState<string[]>([]);
  const [adding, setAdding] = useState(false);
  // Plone searches by the beginning of a path, and only if that has a slash in front.
  const start = storedPath(list.text).replace(/^\/*/, '');
  const aliases = useResource(
    getAliases('/', {
      query: start && `/${start}`,
      manual: origin === 'any' ? undefined : origin === 'manual',
      batchStart: (list.page - 1) * PAGE_SIZE,
      batchSize: PAGE_SIZE,
    }),
  );

  async function add({ path, target }: FormValues): Promise<void> {
    checkAlias(String(path), t);
    await dispatch(
      addAliases('/', {
        items: [{ path: storedPath(String(path)), 'redirect-to': storedPath(String(target)) }],
      }),
    );
    aliases.reload();
  }
  function onUploaded(found: string[]): void {
    setProblems(found);
    aliases.reload();
  }
  function filterBy(value: string): void {
    setOrigin(value);
    list.setPage(1);
  }

  const origins = [
    { value: 'any', label: t({ id: 'All' }) },
    { value: 'manual', label: t({ id: 'Added by hand' }) },
    { value: 'automatic', label: t({ id: 'Moved or renamed' }) },
  ];
  const schema = schemaOf({
    path: {
      title: t({ id: 'Old address' }),
      required: true,
      description: t({ id: 'A path on this site, such as /summer.' }),
    },
    target: { title: t({ id: 'Leads to' }), required: true, widget: 'url' },
  });
  return (
    <PanelScreen
      title={t({ id: 'Redirects' })}
      description={t({ id: 'A CSV file has the old address in one column and the new one in the next.' })}
      actions={
        <>
          <CsvButtons onUploaded={onUploaded} />
          <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
            {t({ id: 'Add redirect' })}
          </Button>
        </>
      }
    >
      {problems.length > 0 && <Problems problems={problems} onClose={() => setProblems([])} />}
      <AliasList
        path="/"
        aliases={aliases}
        state={list}
        filters={
          <Select
            label={t({ id: 'Origin' })}
            hideLabel
            options={origins}
            value={origin}
            onChange={filterBy}
          />
        }
      />
      {adding && (
        <FormDialog
          title={t({ id: 'Add redirect' })}
          schema={schema}
          submitLabel={t({ id: 'Add' })}
          onSubmit={add}
          onClose={() => setAdding(false)}
        />
      )}
    </PanelScreen>
  );
}
