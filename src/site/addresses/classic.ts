import type { AppLocation } from '../../registry/types';

type Address = Pick<AppLocation, 'pathname' | 'search'>;

/** Views of Plone's classic interface that show the item itself, and the names of default pages. */
const ITEM_VIEW =
  /^(view|\w+_view|image_view_fullscreen|(folder|event)_listing|folder_tabular|index_html|index\.html?|default\.aspx?)$/;

/** Classic views that belong to an item, and the screen that does the same here. */
const ITEM_SCREENS = new Map([
  ['edit', 'edit'],
  ['atct_edit', 'edit'],
  ['folder_contents', 'contents'],
  ['sharing', 'sharing'],
  ['historyview', 'historyview'],
  ['manage-aliases', 'aliases'],
  ['search', 'search'],
  ['search_form', 'search'],
  ['sitemap', 'sitemap'],
  ['contact-info', 'contact-form'],
  ['login', 'login'],
  ['login_form', 'login'],
  ['require_login', 'login'],
  ['logout', 'logout'],
  ['register', 'register'],
  ['join_form', 'register'],
  ['mail_password_form', 'passwordreset'],
  ['change-password', 'change-password'],
]);

/** Classic views that any item has, and whose screen belongs to the whole site here. */
const SITE_SCREENS = new Map([
  ['personal-information', 'personal-information'],
  ['overview-controlpanel', 'controlpanel'],
  ['plone_control_panel', 'controlpanel'],
]);

/** Ways to name an item's file, from Plone 4 on, and today's. */
const FILE_VIEWS: Array<[pattern: RegExp, replacement: string]> = [
  [/\/at_download(\/\w+)?$/, '/@@download$1'],
  [/\/download$/, '/@@download'],
  [/\/image_(large|preview|mini|thumb|tile|icon|listing)$/, '/@@images/image/$1'],
  [/(\.\w{3,4})\/image$/, '$1/@@images/image'],
];

interface Parts {
  /** The whole path, without a slash at its end. */
  path: string;
  /** What comes before the last name. Empty at the root. */
  item: string;
  last: string;
}

function partsOf(pathname: string): Parts {
  // A path that starts with two slashes would be read as another host's address.
  const path = pathname
    .replace(/^[/\\]+/, '/')
    .replaceAll('%40', '@')
    .replace(/%2B/gi, '+')
    .replace(/\/$/, '');
  const cut = path.lastIndexOf('/');
  return { path, item: path.slice(0, Math.max(cut, 0)), last: path.slice(cut + 1) };
}

/** Today's address of a form or tool that Plone's classic interface or Volto had at this one. */
export function screenSuccessor({ pathname, search }: Address): string | undefined {
  const { path, item, last } = partsOf(pathname);
  if (last.startsWith('++add++')) return `${item}/add?type=${last.slice('++add++'.length)}`;
  const name = last.replace(/^@@/, '');
  const screen = ITEM_SCREENS.get(name) ?? SITE_SCREENS.get(name);
  const successor = `${ITEM_SCREENS.has(name) ? item : ''}/${screen}`;
  return screen && successor !== path ? successor + search : undefined;
}

/** Today's address of an item or its file, for that of a classic view. An item may have any of these names. */
export function viewSuccessor({ pathname, search }: Address): string | undefined {
  const { path, item, last } = partsOf(pathname);
  const file = item && FILE_VIEWS.find(([pattern]) => pattern.test(path));
  if (file) return path.replace(...file) + search;
  return last.startsWith('@@') || ITEM_VIEW.test(last) ? (item || '/') + search : undefined;
}
