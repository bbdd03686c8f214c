import { type ModuleTable, named } from './types';

const resource = (file: string, names: string): ModuleTable[string] =>
  named(`store/resources/${file}`, names);
const own = (names: string): ModuleTable[string] => named('compat/store/actions', names);

/** Below `@plone/volto/actions`. */
export const ACTIONS: ModuleTable = {
  'actions/actions': resource('actions', 'listActions'),
  'breadcrumbs/breadcrumbs': resource('breadcrumbs', 'getBreadcrumbs'),
  'clipboard/clipboard': resource('clipboard', 'copyContent moveContent'),
  'content/content': {
    ...resource('content', 'createContent deleteContent getContent resetContent updateContent'),
    ...resource('ordering', 'orderContent sortContent'),
  },
  'controlpanels/controlpanels': resource(
    'controlpanels',
    'getControlpanel listControlpanels updateControlpanel',
  ),
  'form/form': own('setFormData setUIState'),
  'groups/groups': resource('groups', 'createGroup deleteGroup getGroup listGroups updateGroup'),
  'history/history': resource('history', 'getHistory revertHistory'),
  'messages/messages': own('addMessage purgeMessages removeMessage'),
  'navigation/navigation': resource('navigation', 'getNavigation'),
  'navroot/navroot': resource('navroot', 'getNavroot'),
  'querystring/querystring': resource('querystring', 'getQuerystring'),
  'querystringsearch/querystringsearch': resource('querystringsearch', 'getQueryStringResults'),
  'roles/roles': resource('users', 'listRoles'),
  'schema/schema': resource('schema', 'getSchema'),
  'search/search': resource('search', 'resetSearchContent searchContent'),
  'sidebar/sidebar': own('setMetadataFocus setSidebarTab'),
  'site/site': resource('site', 'getSite'),
  'types/types': resource('types', 'getTypes'),
  'users/users': resource('users', 'createUser deleteUser getUser listUsers updateUser'),
  'userSession/userSession': resource('session', 'login loginRenew logout'),
  'vocabularies/vocabularies': resource('vocabularies', 'getVocabulary getVocabularyTokenTitle'),
  'workflow/workflow': resource('workflow', 'getWorkflow transitionWorkflow'),
};

export const ACTION_TYPES: ModuleTable[string] = {
  ...resource('actions', 'LIST_ACTIONS'),
  ...resource('breadcrumbs', 'GET_BREADCRUMBS'),
  ...resource(
    'content',
    'CREATE_CONTENT DELETE_CONTENT GET_CONTENT LOCK_CONTENT RESET_CONTENT UNLOCK_CONTENT UPDATE_CONTENT',
  ),
  ...resource('navigation', 'GET_NAVIGATION'),
  ...resource('navroot', 'GET_NAVROOT'),
  ...resource('querystringsearch', 'GET_QUERYSTRING_RESULTS'),
  ...resource('schema', 'GET_SCHEMA'),
  ...resource('search', 'RESET_SEARCH_CONTENT SEARCH_CONTENT'),
  ...resource('session', 'LOGIN LOGIN_RENEW LOGOUT'),
  ...resource('site', 'GET_SITE'),
  ...resource('types', 'GET_TYPES'),
  ...resource('users', 'GET_USER'),
  ...resource('vocabularies', 'GET_VOCABULARY'),
  ...own('SET_FORM_DATA SET_SIDEBAR_TAB SET_UI_STATE'),
};
