import { shallowEqual } from 'react-redux';
import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { config } from '../../registry/config';
import type { MenuEntry, ScreenDefinition } from '../../registry/screens';
import { useAppSelector } from '../../store/hooks';
import type { Command } from '../parts/RowMenu';

/** A link to each screen that has an entry at this place of the toolbar, and that the user may open. */
export function useScreenCommands(place: MenuEntry['place']): Command[] {
  const t = useTranslate();
  const item = useAppSelector((state) => state.content.data);
  const offered = useAppSelector(
    (state) =>
      Object.values(config.screens).filter(
        ({ menu, right }) => menu?.place === place && ((menu.shown ?? right)?.(state) ?? true),
      ),
    shallowEqual,
  );

  function hrefOf({ path, menu }: ScreenDefinition): string | undefined {
    if (menu?.href) return menu.href(item);
    const name = path.replace(/\/:.*/, '');
    return name.startsWith('/') ? name : item ? joinPath(item['@id'], name) : undefined;
  }

  return offered.flatMap((screen) => {
    const href = hrefOf(screen);
    return href && screen.menu ? { label: t({ id: screen.menu.title }), icon: screen.menu.icon, href } : [];
  });
}
