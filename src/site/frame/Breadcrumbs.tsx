import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { showsScreen } from '../../router/screen-address';
import { useAppSelector } from '../../store/hooks';

export function Breadcrumbs({ pathname }: { pathname: string }): ReactNode {
  const t = useTranslate();
  const { items, root } = useAppSelector((state) => state.breadcrumbs);
  const onScreen = useAppSelector((state) => showsScreen(state, pathname));
  if (items.length === 0) return null;
  const current = onScreen ? undefined : items.at(-1);
  return (
    <nav className="breadcrumbs page" aria-label={t({ id: 'Breadcrumbs' })}>
      <ol>
        {[{ url: root, title: t({ id: 'Home' }) }, ...items].map((item, index) => (
          <li key={index}>
            {item === current ? (
              <span aria-current="page">{item.title}</span>
            ) : (
              <a href={toHref(item.url)}>{item.title}</a>
            )}
          </li>
        ))}
      </ol>
    </nav>
  );
}
