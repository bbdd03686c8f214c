import { Plus, Trash2, Wrench } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Summary } from '../../../api/types';
import type { Relation } from '../../../api/types/management';
import { FormDialog } from '../../../forms/FormDialog';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import {
  createRelations,
  deleteRelations,
  getRelationStats,
  queryRelations,
  rebuildRelations,
  type RelationRequest,
} from '../../../store/resources/relations';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Select } from '../../../ui/kit/Select';
import { Banner } from '../../parts/Banner';
import { ListView, useListState } from '../../parts/ListView';
import { deletion } from '../../parts/questions';
import type { MaybeCommands } from '../../parts/RowMenu';
import { schemaOf } from '../../parts/schema-of';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';
import { ItemName } from '../../parts/ItemName';
import { LINK_RELATION, relationTitle } from '../../links/relation-title';

const LIMIT = 1_000;
/** The backend keeps these itself, from the content. */
const AUTOMATIC = [LINK_RELATION, 'iterate-working-copy'];

const keyOf = (item: Summary): string => item.UID ?? item['@id'];
const nameOf = ({ source, target }: Relation): string => `${source.title} → ${target.title}`;

export default function Relations(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [relation, setRelation] = useState('relatedItems');
  const [adding, setAdding] = useState(false);
  const list = useListState();
  const stats = useResource(getRelationStats());
  const found = useResource(
    queryRelations({ relation, max: LIMIT, query_source: list.text.trim() || undefined }),
  );
  const refresh = (): void => [stats, found].forEach(({ reload }) => reload());
  const { write, pending } = useWrite(refresh);
  const counts: Record<string, number> = { relatedItems: 0, [relation]: 0, ...stats.data?.stats };
  const broken = Object.values(stats.data?.broken ?? {}).reduce((sum, count) => sum + count, 0);
  const editable = !AUTOMATIC.includes(relation);
  const request = ({ source, target }: Relation): RelationRequest[] => [
    { source: keyOf(source), target: keyOf(target), relation },
  ];

  const add = (value: FormValues): Promise<void> =>
    dispatch(createRelations(request(value as unknown as Relation))).then(refresh);
  const commands = (row: Relation): MaybeCommands => [
    editable && {
      label: t({ id: 'Delete' }),
      icon: Trash2,
      danger: true,
      run: () => write(deleteRelations(request(row)), deletion(t, nameOf(row))),
    },
  ];
  const question = {
    title: t({ id: 'Rebuild' }),
    message: t({ id: 'Broken relations are dropped. On a large site this takes a while.' }),
    confirmLabel: t({ id: 'Rebuild' }),
  };
  const picker = { type: 'object', widget: 'object_browser', return: 'single', required: true };
  const options = Object.entries(counts).map(([value, count]) => ({
    value,
    label: `${relationTitle(value, t)} (${count})`,
  }));

  return (
    <PanelScreen
      title={t({ id: 'Relations' })}
      actions={
        <>
          <Button
            icon={Wrench}
            isPending={pending}
            onPress={() => void write(rebuildRelations(), { question, done: t({ id: 'Done' }) })}
          >
            {t({ id: 'Rebuild' })}
          </Button>
          <Button variant="primary" icon={Plus} isDisabled={!editable} onPress={() => setAdding(true)}>
            {t({ id: 'Add relation' })}
          </Button>
        </>
      }
    >
      {broken > 0 && (
        <Banner tone="warning">
          {t(
            { id: '{count, plural, one {# relation is} other {# relations are}} broken.' },
            { count: broken },
          )}
        </Banner>
      )}
      {(counts[relation] ?? 0) > LIMIT && (
        <Banner>
          {t({ id: 'Only the first {count, number} are shown. Search to find others.' }, { count: LIMIT })}
        </Banner>
      )}
      <ListView
        label={t({ id: 'Relations' })}
        resource={found}
        rows={found.data?.relations[relation]?.items}
        rowKey={({ source, target }) => keyOf(source) + keyOf(target)}
        state={list}
        searchLabel={t({ id: 'Search sources' })}
        filters={
          <Select
            label={t({ id: 'Relation' })}
            hideLabel
            options={options}
            value={relation}
            onChange={setRelation}
          />
        }
        columns={[
          { id: 'source', title: t({ id: 'Source' }), cell: ({ source }) => <ItemName item={source} /> },
          {
            id: 'target',
            title: t({ id: 'Target' }),
            isLabelled: true,
            cell: ({ target }) => <ItemName item={target} />,
          },
        ]}
        menu={{ name: nameOf, commands }}
      />
      {adding && (
        <FormDialog
          title={t({ id: 'Add relation' })}
          schema={schemaOf({
            source: { ...picker, title: t({ id: 'Source' }) },
            target: { ...picker, title: t({ id: 'Target' }) },
          })}
          submitLabel={t({ id: 'Add' })}
          onSubmit={add}
          onClose={() => setAdding(false)}
        />
      )}
    </PanelScreen>
  );
}
