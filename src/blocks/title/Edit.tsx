import type { ReactNode } from 'react';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { FieldInput } from '../../editor/canvas/FieldInput';
import { cx } from '../../ui/cx';

export function TitleEdit(props: EditProps): ReactNode {
  const t = useTranslate();
  const label = t({ id: 'Title' });
  const placeholder = (props.data.placeholder as string | undefined) || label;
  return (
    <>
      <FieldInput
        field="title"
        as="h1"
        className={cx('documentFirstHeading', props.className)}
        style={props.style}
        {...{ label, placeholder }}
      />
      <BlockSettings {...props} />
    </>
  );
}
