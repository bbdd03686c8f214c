import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Screen, type ScreenProps } from '../../ui/kit/Screen';

/** From the address `/controlpanel/:id/:item/:view`. */
export interface PanelProps {
  id: string;
  item?: string;
  view?: string;
  /** The message id that the panel was registered with, if it was. */
  title?: string;
}

/** A control panel, with the way back to the overview. */
export function PanelScreen(props: ScreenProps): ReactNode {
  const t = useTranslate();
  return <Screen back={{ href: '/controlpanel', label: t({ id: 'Site setup' }) }} {...props} />;
}
