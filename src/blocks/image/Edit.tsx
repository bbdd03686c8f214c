import type { ReactNode } from 'react';
import { isSamePath } from '../../content/operations/containers';
import type { EditProps } from '../../editor/canvas/edit-props';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { BlockPreview } from '../../editor/canvas/BlockPreview';
import '../edit.css';
import { imageData } from '../../content/image-data';
import { useBlockPath, useEditor } from '../../editor/context';
import { currentPath } from '../../editor/store/selection';
import { ImageInput } from '../../forms/widgets/ImageInput';
import { useTranslate } from '../../i18n/translate';

export function ImageEdit(props: EditProps): ReactNode {
  const { data, block, onChangeBlock } = props;
  const t = useTranslate();
  const { store } = useEditor();
  const path = useBlockPath();
  return (
    <>
      {data.url ? (
        <BlockPreview {...props} />
      ) : (
        <div className="block image-choice">
          {!!data.alt && (
            <p className="kit-help">{t({ id: 'Missing image: {name}' }, { name: String(data.alt) })}</p>
          )}
          <ImageInput
            onChange={(url, item) => {
              // The control that had focus is about to go.
              if (isSamePath(currentPath(store.getState().selection), path)) store.select(path, 'block');
              onChangeBlock(block, { ...data, ...imageData(url, item) });
            }}
          />
        </div>
      )}
      <BlockSettings {...props} />
    </>
  );
}
