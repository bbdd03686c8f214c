import type { ReactNode } from 'react';
import type { PanelProps } from '../PanelScreen';
import { Addons } from './Addons';
import { Database } from './Database';
import { Undo } from './Undo';
import { Upgrade } from './Upgrade';

export default function MaintenancePanels({ id }: PanelProps): ReactNode {
  if (id === 'addons') return <Addons />;
  if (id === 'undo') return <Undo />;
  return id === 'database' ? <Database /> : <Upgrade />;
}
