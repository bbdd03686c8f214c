import type { ReactNode } from 'react';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { BlockPreview } from '../../editor/canvas/BlockPreview';

export function TocEdit(props: EditProps): ReactNode {
  const t = useTranslate();
  return (
    <>
      <BlockPreview {...props} empty={t({ id: 'The page’s headings will be listed here.' })} />
      <BlockSettings {...props} />
    </>
  );
}
