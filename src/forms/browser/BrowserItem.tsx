import { Check, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { IconButton } from '../../ui/kit/IconButton';
import { ItemPicture } from './ItemPicture';

interface BrowserItemProps {
  item: Summary;
  /** Shown below the title. */
  detail: string;
  /** Undefined where one press picks and closes. */
  isPicked?: boolean;
  /** Absent for an item that cannot be picked. */
  onPick?(): void;
  /** Absent for an item that holds no others. */
  onOpen?(): void;
}

export function BrowserItem({ item, detail, isPicked, onPick, onOpen }: BrowserItemProps): ReactNode {
  const t = useTranslate();
  const title = item.title || item['@id'];
  const open = t({ id: 'Open {title}' }, { title });
  return (
    <li>
      <button
        type="button"
        className="browser-item"
        aria-label={!onPick && onOpen ? open : undefined}
        aria-description={detail}
        aria-pressed={onPick && isPicked}
        disabled={!onPick && !onOpen}
        onClick={onPick ?? onOpen}
      >
        {/* A page's preview image would pass for an image that can be picked. */}
        <ItemPicture item={item} asFolder={!onPick && !!onOpen} />
        <span className="form-file-name" data-detail={detail}>
          {title}
        </span>
        {isPicked && <Check aria-hidden />}
        {!onPick && onOpen && <ChevronRight aria-hidden className="browser-open" />}
      </button>
      {onPick && onOpen && (
        <IconButton icon={ChevronRight} className="browser-open" label={open} onPress={onOpen} />
      )}
    </li>
  );
}
