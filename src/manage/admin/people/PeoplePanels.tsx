import type { ReactNode } from 'react';
import type { PanelProps } from '../PanelScreen';
import { Groups } from './Groups';
import { Membership } from './Membership';
import { Users } from './Users';

export default function PeoplePanels({ id }: PanelProps): ReactNode {
  if (id === 'users') return <Users />;
  return id === 'groups' ? <Groups /> : <Membership />;
}
