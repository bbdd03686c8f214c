import { FolderOpen, PanelTop } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { BlockPreview } from '../../editor/canvas/BlockPreview';
import { Placeholder } from '../../editor/canvas/Placeholder';
import { useBlockPath, useEditor } from '../../editor/context';
import { Button } from '../../ui/kit/Button';
import { hrefOf } from '../../ui/safe-url';
import { TARGET_FIELDS, teaserAdapter } from './schema';

export function TeaserEdit(props: EditProps): ReactNode {
  const { data, block, onChangeBlock } = props;
  const t = useTranslate();
  const { browse, store } = useEditor();
  const path = useBlockPath();

  async function pick(): Promise<void> {
    const [item] = (await browse({ mode: 'link' })) ?? [];
    if (!item) return;
    const target = Object.fromEntries(['@id', 'title', ...TARGET_FIELDS].map((name) => [name, item[name]]));
    const adapt = props.blocksConfig[props.type]?.dataAdapter ?? teaserAdapter;
    adapt({ block, data, id: 'href', value: [target], item, onChangeBlock });
    // The dialog keeps the page inert until it has gone.
    requestAnimationFrame(() => store.select(path, 'block'));
  }

  return (
    <>
      {hrefOf(data.href) ? (
        <BlockPreview {...props} />
      ) : (
        <Placeholder icon={PanelTop}>
          {t({ id: 'A teaser shows another page’s image, title and description.' })}
          <Button icon={FolderOpen} onPress={pick}>
            {t({ id: 'Choose a page' })}
          </Button>
        </Placeholder>
      )}
      <BlockSettings {...props} />
    </>
  );
}
