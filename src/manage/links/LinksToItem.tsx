import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { queryRelations } from '../../store/resources/relations';
import { useResource } from '../../store/use-resource';
import { ItemScreen, useItem } from '../parts/ItemScreen';
import { ListView } from '../parts/ListView';
import { StateBadge } from '../parts/StateBadge';
import { ItemName } from '../parts/ItemName';
import { relationTitle } from './relation-title';

export default function LinksToItem(): ReactNode {
  const t = useTranslate();
  const item = useItem();
  const found = useResource(queryRelations({ target: item.UID ?? item['@id'] }));
  const rows = Object.entries(found.data?.relations ?? {}).flatMap(([relation, { items }]) =>
    items.map(({ source }) => ({ relation, source })),
  );
  return (
    <ItemScreen title={t({ id: 'Links to this item' })}>
      <ListView
        label={t({ id: 'Links to this item' })}
        resource={found}
        rows={rows}
        rowKey={({ relation, source }) => `${relation} ${source['@id']}`}
        empty={t({ id: 'Nothing links here.' })}
        columns={[
          { id: 'source', title: t({ id: 'Title' }), cell: ({ source }) => <ItemName item={source} /> },
          {
            id: 'relation',
            title: t({ id: 'Relation' }),
            cell: ({ relation }) => relationTitle(relation, t),
          },
          {
            id: 'state',
            title: t({ id: 'State' }),
            cell: ({ source }) => <StateBadge state={source.review_state} />,
          },
        ]}
        menu={{
          name: ({ source }) => source.title,
          commands: ({ source }) => [
            { label: t({ id: 'Edit' }), icon: Pencil, href: joinPath(source['@id'], 'edit') },
          ],
        }}
      />
    </ItemScreen>
  );
}
