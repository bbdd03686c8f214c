import type { ReactNode } from 'react';
import { EDIT_SIDES } from './edit-sides';
import { provideSides } from './lazy-sides';

provideSides(EDIT_SIDES);

export default function LazySide({ name, props }: { name: string; props: object }): ReactNode {
  const Side = EDIT_SIDES.components[name];
  return Side && <Side {...props} />;
}
