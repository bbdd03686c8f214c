const ADMINS = ['Manager', 'Site Administrator'];
const EDITORS = [...ADMINS, 'Owner', 'Editor'];
const AUTHORS = [...ADMINS, 'Owner', 'Contributor'];
const READERS = [...EDITORS, 'Contributor', 'Reader'];

export const ROLES = [
  'Contributor',
  'Editor',
  'Member',
  'Reader',
  'Reviewer',
  'Site Administrator',
  'Manager',
];

/** Plone's permissions with the roles that hold them. The workflow state decides the first two. */
const PERMISSIONS = {
  View: READERS,
  'Modify portal content': EDITORS,
  'Add portal content': AUTHORS,
  'Delete objects': EDITORS,
  'Copy or Move': ['Authenticated'],
  'List folder contents': [...EDITORS, 'Contributor', 'Reviewer'],
  'Access inactive portal content': [...ADMINS, 'Owner'],
  'Request review': EDITORS,
  'Review portal content': [...ADMINS, 'Reviewer'],
  'Manage portal': ['Manager'],
  'Manage Context Aliases': EDITORS,
  'Manage Portal Aliases': ADMINS,
  'List portal members': [...ADMINS, 'Member'],
  'Set own properties': ['Authenticated'],
  'Use the recycle bin': ['Authenticated'],
  'Reply to item': ['Authenticated'],
  'Review comments': [...ADMINS, 'Reviewer'],
  'Delete comments': [...ADMINS, 'Reviewer'],
  'Plone Site Setup: Overview': ADMINS,
  'Plone Site Setup: Users and Groups': ADMINS,
  'CMFEditions: Access previous versions': [...EDITORS, 'Contributor', 'Reviewer'],
  'CMFEditions: Revert to previous versions': [...EDITORS, 'Reviewer'],
  'Sharing page: Delegate roles': [...EDITORS, 'Reviewer'],
  'Sharing page: Delegate Contributor role': [...ADMINS, 'Owner'],
  'Sharing page: Delegate Editor role': EDITORS,
  'Sharing page: Delegate Reader role': [...EDITORS, 'Reviewer'],
  'Sharing page: Delegate Reviewer role': [...ADMINS, 'Reviewer'],
  'plone.app.multilingual: Manage Translations': EDITORS,
  'iterate : Check in content': EDITORS,
  'iterate : Check out content': EDITORS,
  'plone.restapi: Access Plone vocabularies': ADMINS,
} satisfies Record<string, string[]>;

export type Permission = keyof typeof PERMISSIONS;

/**
 * The roles that hold a permission on an item under a workflow state. That anyone may view what is
 * published is left out, because it also depends on the date. A state unknown here counts as private.
 */
export function rolesWith(permission: Permission, state: string): string[] {
  if (permission === 'View' && (state === 'pending' || state === 'published'))
    return [...READERS, 'Reviewer'];
  if (permission === 'Modify portal content' && state === 'pending') return [...ADMINS, 'Reviewer'];
  return PERMISSIONS[permission];
}
