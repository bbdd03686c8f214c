import type { ReactNode } from 'react';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { BlockPreview } from '../../editor/canvas/BlockPreview';
import { cx } from '../../ui/cx';

export function LeadImageEdit(props: EditProps): ReactNode {
  const t = useTranslate();
  // An image that was just chosen has no address until the page is saved.
  const unsaved = props.metadata.image as { data?: string; 'content-type'?: string } | null | undefined;
  return (
    <>
      {unsaved?.data ? (
        <div className={cx('block image leadimage align', props.data.align ?? 'center', props.className)}>
          <figure>
            <img alt="" src={`data:${unsaved['content-type']};base64,${unsaved.data}`} />
          </figure>
        </div>
      ) : (
        <BlockPreview {...props} empty={t({ id: 'Choose the lead image in the page’s settings.' })} />
      )}
      <BlockSettings {...props} />
    </>
  );
}
