import { type ReactNode, useState } from 'react';
import type { Content } from '../../api/types';
import { useReload } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import { config } from '../../registry/config';
import { useAppDispatch } from '../../store/hooks';
import { updateContent } from '../../store/resources/content';
import { getSchema } from '../../store/resources/schema';
import { useResource } from '../../store/use-resource';
import { Select } from '../../ui/kit/Select';
import { BatchDialog } from '../parts/BatchDialog';
import { Loaded } from '../parts/Loaded';

export function LayoutDialog({ item, onClose }: { item: Content; onClose(): void }): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const reload = useReload();
  const schema = useResource(getSchema(item['@type'], item['@id']));
  const [layout, setLayout] = useState(item.layout ?? null);
  const { layoutViews, layoutViewsNamesMapping: names } = config.views;
  // The backend also lists layouts of its own user interface, for which there is no view here.
  const offered = ((schema.data?.layouts ?? []) as string[]).filter((name) =>
    Object.hasOwn(layoutViews, name),
  );
  const options = [...new Set([...offered, ...(item.layout ? [item.layout] : [])])].map((value) => ({
    value,
    label: names[value] ? t({ id: names[value] }) : value,
  }));

  return (
    <BatchDialog
      title={t({ id: 'Display' })}
      size="small"
      items={[item]}
      submitLabel={t({ id: 'Save' })}
      isDisabled={layout === item.layout}
      apply={() => dispatch(updateContent(item['@id'], { layout }))}
      onChanged={() => void reload()}
      onClose={onClose}
    >
      <Loaded resource={schema}>
        {() =>
          options.length > 1 ? (
            <Select label={t({ id: 'Layout' })} options={options} value={layout} onChange={setLayout} />
          ) : (
            <p>{t({ id: 'Items of this type have one layout only.' })}</p>
          )
        }
      </Loaded>
    </BatchDialog>
  );
}
