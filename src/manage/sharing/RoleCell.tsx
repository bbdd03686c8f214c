import { Check, CornerLeftDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Checkbox } from '../../ui/kit/Checkbox';
import type { Holder } from './load-sharing';

interface RoleCellProps {
  holder: Holder;
  role: { id: string; title: string };
  /** The tick that is not saved yet, if there is one. */
  ticked: boolean | undefined;
  onChange(ticked: boolean): void;
}

/** A role that comes from elsewhere is a badge. If it is also given here, it has its tick as well. */
export function RoleCell({ holder, role, ticked, onChange }: RoleCellProps): ReactNode {
  const t = useTranslate();
  const held = holder.roles[role.id];
  const isDirect = holder.access.direct.includes(role.id);
  const [Icon, text] =
    held === 'global' ? [Check, t({ id: 'Site-wide' })] : [CornerLeftDown, t({ id: 'Inherited' })];
  return (
    <span className="kit-row">
      {(isDirect || typeof held !== 'string') && (
        <Checkbox
          slot={null}
          aria-label={`${holder.title}: ${role.title}`}
          isSelected={ticked ?? isDirect}
          isDisabled={holder.disabled}
          onChange={onChange}
        />
      )}
      {typeof held === 'string' && (
        <span className="kit-badge">
          <Icon size={14} aria-hidden />
          {text}
        </span>
      )}
    </span>
  );
}
