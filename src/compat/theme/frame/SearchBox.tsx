import type { ReactNode } from 'react';
import { joinPath } from '../../../api/urls';
import { useTranslate } from '../../../i18n/translate';
import { selectHome } from '../../../site/frame/home';
import { useAppSelector } from '../../../store/hooks';
import { QueryForm } from '../../../ui/QueryForm';
import { Icon } from '../../components/Icon';
import { SEARCH } from '../icons';

export function SearchBox({ pathname }: { pathname: string }): ReactNode {
  const t = useTranslate();
  const home = useAppSelector(selectHome);
  const label = t({ id: 'Search the site' });
  return (
    <QueryForm
      key={pathname}
      className="ui form"
      role="search"
      aria-label={label}
      action={joinPath(home, 'search')}
    >
      <div className="field searchbox">
        <div className="ui transparent input">
          <input
            type="text"
            name="SearchableText"
            autoComplete="off"
            aria-label={label}
            placeholder={label}
          />
        </div>
        <button aria-label={t({ id: 'Search' })}>
          <Icon name={SEARCH} size="18px" />
        </button>
      </div>
    </QueryForm>
  );
}
