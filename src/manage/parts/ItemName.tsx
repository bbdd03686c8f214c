import { createElement, type ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { storedPath } from '../aliases/stored-path';
import { Named } from './Named';
import { typeIcon } from '../../forms/browser/type-icon';

export function ItemName({ item }: { item: Summary }): ReactNode {
  const picture = createElement(typeIcon(item['@type']), { 'aria-hidden': true });
  return (
    <Named
      name={item.title || item['@id']}
      href={item['@id']}
      detail={storedPath(item['@id'])}
      picture={picture}
    />
  );
}
