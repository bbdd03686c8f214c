import { type ReactNode, useState, useSyncExternalStore } from 'react';
import type { BlocksContainer, JsonSchema } from '../../../api/types';
import { newBlockId } from '../../../content/operations/new-block-id';
import { BlockEditor } from '../../../editor/BlockEditor';
import { withInitialBlocks } from '../../../editor/initial-blocks';
import { createEditorStore } from '../../../editor/store/store';
import { useLeaveWarning } from '../../../forms/use-leave-warning';
import { useTranslate } from '../../../i18n/translate';
import { FIELDS_BLOCK } from '../../../site/views/fields/block';
import { useAppDispatch } from '../../../store/hooks';
import { updateControlpanel } from '../../../store/resources/controlpanels';
import { getSchema } from '../../../store/resources/schema';
import { updateSchema } from '../../../store/resources/type-fields';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Banner } from '../../parts/Banner';
import { Loaded } from '../../parts/Loaded';
import { useWrite } from '../../parts/use-write';
import { isOwnField, typePanel } from './content-types';

/** Items that have no blocks yet get these, so they must go on showing all that they showed without. */
function blockFields(): Record<string, object> {
  const entries = ['title', 'description', FIELDS_BLOCK, 'slate'].map(
    (type) => [newBlockId(), { '@type': type }] as const,
  );
  return {
    blocks: { title: 'Blocks', factory: 'JSONField', default: Object.fromEntries(entries) },
    blocks_layout: {
      title: 'Blocks Layout',
      factory: 'JSONField',
      default: { items: entries.map(([id]) => id) },
    },
  };
}

function LayoutEditor({ type, schema: { properties } }: { type: string; schema: JsonSchema }): ReactNode {
  const t = useTranslate();
  const { write, pending } = useWrite();
  const [store] = useState(() => {
    const stored = {
      blocks: properties.blocks?.default,
      blocks_layout: properties.blocks_layout?.default,
    } as BlocksContainer;
    return createEditorStore(withInitialBlocks({ ...stored }, type));
  });
  const [saved, setSaved] = useState(store.get);
  useLeaveWarning(useSyncExternalStore(store.subscribe, () => store.get() !== saved));

  async function save(): Promise<void> {
    const sent = store.get();
    const { blocks, blocks_layout } = sent;
    const stored = await write(
      updateSchema(type, {
        properties: { blocks: { default: blocks }, blocks_layout: { default: blocks_layout } },
      }),
      { done: t({ id: 'Saved' }) },
    );
    if (stored) setSaved(sent);
  }
  const hint = t({ id: 'New items of this type start with these blocks.' });
  return (
    <div className="kit-stack">
      <Banner
        action={
          <Button variant="primary" isPending={pending} onPress={() => void save()}>
            {t({ id: 'Save' })}
          </Button>
        }
      >
        {hint}
      </Banner>
      <BlockEditor
        store={store}
        pathname="/"
        contentType={type}
        isNew
        settings={<p className="kit-muted">{hint}</p>}
      />
    </div>
  );
}

/** A type's first blocks are the defaults of its block fields, which it must own for those to be set. */
export default function TypeLayout({ type, onChanged }: { type: string; onChanged(): void }): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const resource = useResource(getSchema(type));
  const { write, pending } = useWrite(resource.reload);

  async function enable(): Promise<void> {
    const behaviours = (data: object): Promise<unknown> =>
      dispatch(updateControlpanel(`/@controlpanels/${typePanel(type)}`, data));
    // Plone adds no field under a name that a behaviour has. The stored blocks of items keep their names.
    await behaviours({ 'volto.blocks': false, 'volto.blocks.editable.layout': true });
    try {
      await dispatch(updateSchema(type, { properties: blockFields() }));
    } catch (error) {
      await behaviours({
        'volto.blocks': !!resource.data?.properties.blocks,
        'volto.blocks.editable.layout': false,
      });
      throw error;
    } finally {
      onChanged();
    }
  }

  const offer = (
    <Banner
      action={
        <Button variant="primary" isPending={pending} onPress={() => void write(enable)}>
          {t({ id: 'Set up blocks' })}
        </Button>
      }
    >
      {t({ id: 'This type has no first blocks of its own yet.' })}
    </Banner>
  );
  return (
    <Loaded resource={resource}>
      {(schema) =>
        isOwnField(schema.properties.blocks) ? <LayoutEditor type={type} schema={schema} /> : offer
      }
    </Loaded>
  );
}
