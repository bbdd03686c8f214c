import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { ButtonsWidget, type ButtonsWidgetProps } from './ButtonsWidget';

export function ImageSizeWidget(props: ButtonsWidgetProps): ReactNode {
  const t = useTranslate();
  const actionsInfoMap: ButtonsWidgetProps['actionsInfoMap'] = {
    s: [undefined, t({ id: 'Small' })],
    m: [undefined, t({ id: 'Medium' })],
    l: [undefined, t({ id: 'Large' })],
  };
  return (
    <ButtonsWidget actions={['s', 'm', 'l']} actionsInfoMap={actionsInfoMap} defaultAction="l" {...props} />
  );
}
