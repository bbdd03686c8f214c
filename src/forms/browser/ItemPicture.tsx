import '../widgets/files.css';
import { Folder, Link } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { toHref } from '../../api/urls';
import { thumbnailOf } from '../files';
import { typeIcon } from './type-icon';

/** An item's image, or else an icon for its type. An address on another site has no type. */
export function ItemPicture({ item, asFolder }: { item: Partial<Summary>; asFolder?: boolean }): ReactNode {
  const thumbnail = !asFolder && thumbnailOf(item);
  if (thumbnail) return <img className="item-picture" src={toHref(thumbnail)} alt="" loading="lazy" />;
  const icon = asFolder ? Folder : item['@type'] ? typeIcon(item['@type']) : Link;
  return <span className="item-picture">{createElement(icon, { 'aria-hidden': true })}</span>;
}
