import '../widgets/files.css';
import { Calendar, File, FileText, Folder, ImageIcon, Link, type LucideIcon, Newspaper } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { toHref } from '../../api/urls';
import { thumbnailOf } from '../files';

const ICONS = new Map<unknown, LucideIcon>([
  ['Event', Calendar],
  ['File', File],
  ['Folder', Folder],
  ['Image', ImageIcon],
  ['Link', Link],
  ['News Item', Newspaper],
  [undefined, Link],
]);

/** An item's image, or else an icon for its type. */
export function ItemPicture({ item }: { item: Partial<Summary> }): ReactNode {
  const thumbnail = thumbnailOf(item);
  if (thumbnail) return <img className="item-picture" src={toHref(thumbnail)} alt="" loading="lazy" />;
  const Icon = ICONS.get(item['@type']) ?? FileText;
  return (
    <span className="item-picture">
      <Icon aria-hidden />
    </span>
  );
}
