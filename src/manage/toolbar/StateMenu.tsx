import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { Menu, MenuItem } from '../../ui/kit/Menu';
import { menuItems } from '../parts/RowMenu';
import type { Transitions } from './use-transitions';

export function StateMenu({ state, commands, note, pending }: Transitions): ReactNode {
  const t = useTranslate();
  if (!state) return null;
  const trigger = (
    <Button
      variant="quiet"
      className="toolbar-state"
      isPending={pending}
      aria-label={t({ id: 'State: {state}' }, { state: state.title })}
    >
      {!pending && <i data-tone={state.tone} />}
      <span>{state.title}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {commands.length > 0 ? menuItems(commands) : <MenuItem isDisabled>{note}</MenuItem>}
    </Menu>
  );
}
