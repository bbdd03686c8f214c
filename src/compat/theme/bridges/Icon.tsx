import { CalendarPlus, Download, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { IconSource } from '../../../registry/types';
import { Icon as Plain, type IconProps } from '../../../ui/Icon';
import { Icon as Shadow } from '../../components/Icon';
import { CALENDAR, DOWNLOAD, SEARCH } from '../icons';

/** Volto's `Icon` takes SVG markup and no components, so each icon of the public pages has a twin. */
const TWINS = new Map<unknown, IconSource>([
  [CalendarPlus, CALENDAR],
  [Download, DOWNLOAD],
  [Search, SEARCH],
]);

export function Icon(props: IconProps): ReactNode {
  const { icon, size = 20, title, className } = props;
  const name = 'content' in icon ? icon : TWINS.get(icon);
  if (!name) return <Plain {...props} />;
  const length = typeof size === 'number' ? `${size}px` : size;
  return <Shadow name={name} size={length} title={title} className={className} ariaHidden={!title} />;
}
