import type { ActionCategory, SiteAction, SiteActions } from '../../api/types';
import { urlOf } from '../content/address';
import { type Item, parentOf } from '../content/items';
import { queryValues } from '../http/params';
import { sendsMail } from '../mail/send';
import { can } from '../security/access';
import type { Permission } from '../security/permissions';
import { getSetting } from '../settings/registry';
import type { Call } from '../types';
import { navigationRoot } from './navigation-root';

type Row = [id: string, title: string, url: string, offered: boolean];

function stockActions(call: Call, item: Item): Record<ActionCategory, Row[]> {
  const { site, db, user, base } = call;
  const member = user.id !== null;
  const parent = parentOf(db, item);
  const may = (permission: Permission, on = item): boolean => member && can(call, permission, on);
  const [url, home] = [urlOf(call, item), urlOf(call, navigationRoot(db, item))];
  const folder = item.folderish ? item : parent;
  const inFolder = item.parent !== null;
  const removable = inFolder && may('Delete objects', parent);
  return {
    document_actions: [],
    object: [
      ['view', 'View', url, true],
      ['edit', 'Edit', `${url}/edit`, may('Modify portal content')],
      [
        'folderContents',
        'Contents',
        `${urlOf(call, folder)}/folder_contents`,
        may('List folder contents') && may('List folder contents', folder),
      ],
      ['history', 'History', `${url}/@@historyview`, may('CMFEditions: Access previous versions')],
      ['local_roles', 'Sharing', `${url}/@@sharing`, may('Sharing page: Delegate roles')],
    ],
    object_buttons: [
      ['cut', 'Cut', `${url}/object_cut`, removable && may('Delete objects')],
      ['copy', 'Copy', `${url}/object_copy`, inFolder && may('Copy or Move')],
      ['delete', 'Delete', `${url}/delete_confirmation`, removable && may('Delete objects')],
      ['rename', 'Rename', `${url}/object_rename`, removable && may('Add portal content')],
      ['redirection', 'URL aliases', `${url}/@@manage-aliases`, inFolder && may('Manage Context Aliases')],
    ],
    portal_tabs: [['index_html', 'Home', home, true]],
    site_actions: [
      ['sitemap', 'Site Map', `${home}/sitemap`, true],
      ['contact', 'Contact', `${home}/contact-form`, sendsMail(site)],
    ],
    user: [
      ['preferences', 'Preferences', `${home}/@@personal-preferences`, member],
      ['login', 'Log in', `${home}/login`, !member],
      ['join', 'Register', `${home}/@@register`, !member && getSetting(site, 'plone.enable_self_reg')],
      ['plone_setup', 'Site Setup', `${base}/@@overview-controlpanel`, may('Plone Site Setup: Overview')],
      ['logout', 'Log out', `${home}/logout`, member],
    ],
  };
}

export function actionsOf(call: Call, item: Item): Partial<SiteActions> {
  const wanted = queryValues(call.query, 'categories');
  const added = call.site.features.map((feature) => feature.actions?.(call, item));
  const categories = Object.entries(stockActions(call, item)) as Array<[ActionCategory, Row[]]>;
  return Object.fromEntries(
    categories
      .filter(([category]) => wanted.length === 0 || wanted.includes(category))
      .map(([category, rows]): [ActionCategory, SiteAction[]] => [
        category,
        [
          ...rows.flatMap(([id, title, url, offered]) => (offered ? [{ id, title, url, icon: '' }] : [])),
          ...added.flatMap((actions) => actions?.[category] ?? []),
        ],
      ]),
  );
}
