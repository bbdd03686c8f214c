import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../forms/FormDialog';
import type { FormValues } from '../../forms/types';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { addAliases, getAliases } from '../../store/resources/aliases';
import { useResource } from '../../store/use-resource';
import { Button } from '../../ui/kit/Button';
import { ItemScreen, useItem } from '../parts/ItemScreen';
import { PAGE_SIZE, useListState } from '../parts/ListView';
import { schemaOf } from '../parts/schema-of';
import { AliasList } from './AliasList';
import { checkAlias } from './check-alias';
import { storedPath } from './stored-path';

export default function AliasesScreen(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const path = useItem()['@id'];
  const list = useListState();
  const aliases = useResource(
    getAliases(path, { batchStart: (list.page - 1) * PAGE_SIZE, batchSize: PAGE_SIZE }),
  );
  const [adding, setAdding] = useState(false);

  async function add(value: FormValues): Promise<void> {
    checkAlias(String(value.path), t);
    const outcome = await dispatch(addAliases(path, { items: [{ path: storedPath(String(value.path)) }] }));
    if (outcome?.failed?.length)
      throw new Error(
        t({ id: 'An alias must begin with a slash, and be neither an item’s address nor an alias already.' }),
      );
    aliases.reload();
  }

  return (
    <ItemScreen
      title={t({ id: 'URL aliases' })}
      description={t({ id: 'Other addresses that lead to this item. Moving or renaming it adds one.' })}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
          {t({ id: 'Add alias' })}
        </Button>
      }
    >
      <AliasList path={path} aliases={aliases} state={list} />
      {adding && (
        <FormDialog
          title={t({ id: 'Add alias' })}
          schema={schemaOf({
            path: {
              title: t({ id: 'Old address' }),
              required: true,
              description: t({ id: 'A path on this site, such as /summer.' }),
            },
          })}
          submitLabel={t({ id: 'Add' })}
          onSubmit={add}
          onClose={() => setAdding(false)}
        />
      )}
    </ItemScreen>
  );
}
