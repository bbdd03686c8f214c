import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { IconButton } from '../../ui/kit/IconButton';
import type { Command } from '../parts/RowMenu';

export function SelectionBar({
  count,
  commands,
  onClear,
}: {
  count: number;
  commands: Command[];
  onClear(): void;
}): ReactNode {
  const t = useTranslate();
  return (
    <div className="contents-selection" role="group" aria-label={t({ id: 'Selection' })}>
      <IconButton icon={X} label={t({ id: 'Clear the selection' })} onPress={onClear} />
      <b>{t({ id: '{count, number} selected' }, { count })}</b>
      {commands.map(({ label, icon, run }) => (
        <Button key={label} variant="quiet" icon={icon} onPress={() => run?.()}>
          <span>{label}</span>
        </Button>
      ))}
    </div>
  );
}
