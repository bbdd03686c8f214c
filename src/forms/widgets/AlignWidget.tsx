import {
  AlignCenterVertical,
  AlignEndVertical,
  AlignStartVertical,
  FoldHorizontal,
  MoveHorizontal,
  UnfoldHorizontal,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { ButtonsWidget, type ButtonsWidgetProps } from './ButtonsWidget';

export function AlignWidget(props: ButtonsWidgetProps): ReactNode {
  const t = useTranslate();
  const actionsInfoMap: ButtonsWidgetProps['actionsInfoMap'] = {
    left: [AlignStartVertical, t({ id: 'Left' })],
    right: [AlignEndVertical, t({ id: 'Right' })],
    center: [AlignCenterVertical, t({ id: 'Center' })],
    narrow: [FoldHorizontal, t({ id: 'Narrow' })],
    wide: [UnfoldHorizontal, t({ id: 'Wide' })],
    full: [MoveHorizontal, t({ id: 'Full width' })],
    ...props.actionsInfoMap,
  };
  const { actions = ['left', 'center', 'right', 'full'], defaultAction = 'center' } = props;
  return (
    <ButtonsWidget
      {...props}
      actions={actions}
      actionsInfoMap={actionsInfoMap}
      defaultAction={defaultAction}
    />
  );
}
