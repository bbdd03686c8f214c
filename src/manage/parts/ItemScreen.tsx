import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { useAppSelector } from '../../store/hooks';
import { Screen, type ScreenProps } from '../../ui/kit/Screen';

/** The item that a screen belongs to. Behind a gate, it has always been loaded. */
export function useItem(): Content {
  return useAppSelector((state) => state.content.data) as Content;
}

/** A screen about the item, with the way back to it. */
export function ItemScreen(props: ScreenProps): ReactNode {
  const item = useItem();
  return <Screen key={item['@id']} back={{ href: item['@id'], label: item.title }} {...props} />;
}
