import type { ReactNode } from 'react';
import { useTranslate } from '../../../i18n/translate';
import type { BlockViewProps } from '../../../registry/types';
import { useAppSelector } from '../../../store/hooks';
import { StoredHtml } from '../StoredHtml';
import { FieldList, loadFieldList } from './FieldList';

/** Shows the fields of a site's own type on a page that is made of blocks. */
export default function FieldsBlock({ isEditMode }: BlockViewProps): ReactNode {
  const t = useTranslate();
  const content = useAppSelector((state) => state.content.data);
  if (isEditMode) return <p className="muted">{t({ id: 'The item’s own fields are shown here.' })}</p>;
  return (
    content && (
      <>
        <StoredHtml value={content.text} />
        <FieldList content={content} />
      </>
    )
  );
}

FieldsBlock.reduxAsyncConnect = [{ promise: loadFieldList }];
