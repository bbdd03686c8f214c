import { Fragment, type ReactNode } from 'react';
import { toHref } from '../../../api/urls';
import { useTranslate } from '../../../i18n/translate';
import { useAppSelector } from '../../../store/hooks';
import { Icon } from '../../components/Icon';
import { HOME } from '../icons';

export function Breadcrumbs(_props: { pathname: string }): ReactNode {
  const t = useTranslate();
  const { items, root } = useAppSelector((state) => state.breadcrumbs);
  return (
    <div
      className="ui secondary vertical segment breadcrumbs"
      role="navigation"
      aria-label={t({ id: 'Breadcrumbs' })}
    >
      <div className="ui container">
        <div className="ui breadcrumb">
          <a className="section" href={toHref(root || '/')} aria-label={t({ id: 'Home' })}>
            <Icon name={HOME} size="18px" />
          </a>
          {items.map(({ url, title }, index) => (
            <Fragment key={url}>
              <div className="divider" />
              {index === items.length - 1 ? (
                <div className="active section" aria-current="page">
                  {title}
                </div>
              ) : (
                <a className="section" href={toHref(url)}>
                  {title}
                </a>
              )}
            </Fragment>
          ))}
        </div>
      </div>
    </div>
  );
}
