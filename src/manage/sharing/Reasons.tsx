import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { joinPath, toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { canManageSite } from '../gate/rights';
import type { Holder, Holders } from './load-sharing';

/** Why someone has access, apart from the ticks in their row. Each reason links to where it can be changed. */
export function Reasons({ holder, sharing }: { holder: Holder; sharing: Holders }): ReactNode {
  const t = useTranslate();
  const intl = useIntl();
  const managesSite = useAppSelector(canManageSite);
  const { direct, folders, groups, site, inside } = holder.access;
  const titleOf = (role: string): string =>
    role === 'Owner'
      ? t({ id: 'Owner' })
      : (sharing.available_roles.find(({ id }) => id === role)?.title ?? role);
  const named = (roles: string[]): string => intl.formatList(roles.map(titleOf));
  const panel = (id: string): string | false => managesSite && `/controlpanel/${id}`;
  const unticked = direct.filter((role) => !(role in holder.roles));

  const reasons: Array<[text: string, href?: string | false]> = [];
  if (unticked.length > 0) reasons.push([t({ id: 'On this item: {roles}' }, { roles: named(unticked) })]);
  for (const { '@id': path, title: name, roles } of folders)
    reasons.push([
      t({ id: 'From the folder “{name}”: {roles}' }, { name, roles: named(roles) }),
      path && joinPath(path, 'sharing'),
    ]);
  for (const { title: name, roles } of groups)
    reasons.push([
      t({ id: 'Through the group “{name}”: {roles}' }, { name, roles: named(roles) }),
      panel('usergroupmembership'),
    ]);
  if (site.length > 0)
    reasons.push([t({ id: 'On the whole site: {roles}' }, { roles: named(site) }), panel(`${holder.type}s`)]);
  if (inside > 0) {
    reasons.push([
      sharing.isInferred
        ? t(
            { id: 'Added {count, plural, one {# item} other {# items}} here, and probably still owns them' },
            { count: inside },
          )
        : t(
            { id: 'Owns or has rights on {count, plural, one {# item} other {# items}} inside' },
            { count: inside },
          ),
    ]);
  }
  return (
    reasons.length > 0 && (
      <ul className="sharing-reasons">
        {reasons.map(([text, href]) => (
          <li key={text + href}>{href ? <a href={toHref(href)}>{text}</a> : text}</li>
        ))}
      </ul>
    )
  );
}
