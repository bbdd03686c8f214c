import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { Icon } from '../../ui/Icon';
import { QueryForm } from '../../ui/QueryForm';
import { selectHome } from './home';

/** On a narrow screen only its button shows, which opens the search page. */
export function SearchBox({ pathname }: { pathname: string }): ReactNode {
  const t = useTranslate();
  const home = useAppSelector(selectHome);
  const label = t({ id: 'Search the site' });
  return (
    <QueryForm
      className="search-box"
      role="search"
      aria-label={label}
      action={joinPath(home, 'search')}
      key={pathname}
    >
      <input type="search" name="SearchableText" aria-label={label} placeholder={t({ id: 'Search' })} />
      <button aria-label={t({ id: 'Search' })}>
        <Icon icon={Search} size={18} />
      </button>
    </QueryForm>
  );
}
