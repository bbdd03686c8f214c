import { Puzzle } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { IconButton } from '../../ui/kit/IconButton';
import { Popover } from '../../ui/kit/Popover';
import type { PlugRenderer } from '../pluggables/board';
import './editing.css';

/** Each entry is a list item with a link or a button. */
export default function PlugMenu({ entries }: { entries: PlugRenderer[] }): ReactNode {
  const t = useTranslate();
  const label = t({ id: 'Add-ons' });
  return (
    <Popover label={label} trigger={<IconButton icon={Puzzle} label={label} />}>
      {({ close }) => (
        <ul className="volto-plug-menu" onClick={({ target }) => (target as Element).closest('a') && close()}>
          {entries.map((Entry) => (
            <Entry key={`${Entry.pluggableName} ${Entry.id}`} />
          ))}
        </ul>
      )}
    </Popover>
  );
}
