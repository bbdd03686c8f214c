import { House } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Breadcrumbs } from '../../api/types';
import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useResource } from '../../store/use-resource';
import { Button } from '../../ui/kit/Button';

/** The folders above the open one, each a way back. */
export function Trail({ folder, onOpen }: { folder: string; onOpen(path: string): void }): ReactNode {
  const t = useTranslate();
  const request = { op: 'get', path: joinPath(folder, '@breadcrumbs') } as const;
  const { data } = useResource<Breadcrumbs>({ type: 'GET_BROWSER_TRAIL', request });
  // Breadcrumbs stop at a language's or a subsite's root, so the path itself gives the steps.
  const names = folder.split('/').filter(Boolean);
  return (
    <nav className="browser-trail" aria-label={t({ id: 'Folders' })}>
      <Button variant="quiet" size="small" icon={House} onPress={() => onOpen('/')}>
        {t({ id: 'Home' })}
      </Button>
      {names.map((name, index) => {
        const path = `/${names.slice(0, index + 1).join('/')}`;
        return (
          <span key={path}>
            <Button
              variant="quiet"
              size="small"
              aria-current={index === names.length - 1}
              onPress={() => onOpen(path)}
            >
              {data?.items.find((item) => item['@id'] === path)?.title ?? name}
            </Button>
          </span>
        );
      })}
    </nav>
  );
}
