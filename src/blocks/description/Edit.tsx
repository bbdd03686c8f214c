import type { ReactNode } from 'react';
import type { EditProps } from '../../editor/canvas/edit-props';
import { useTranslate } from '../../i18n/translate';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { FieldInput } from '../../editor/canvas/FieldInput';
import { cx } from '../../ui/cx';

export function DescriptionEdit(props: EditProps): ReactNode {
  const t = useTranslate();
  const label = t({ id: 'Description' });
  const placeholder =
    (props.data.placeholder as string | undefined) || t({ id: 'Sum up the page in a sentence' });
  return (
    <>
      <FieldInput
        field="description"
        className={cx('documentDescription', props.className)}
        style={props.style}
        {...{ label, placeholder }}
      />
      <BlockSettings {...props} />
    </>
  );
}
