import { type ModuleTable, named } from './types';

const resource = (file: string, names: string): ModuleTable[string] =>
  named(`store/resources/${file}`, names);
const own = (names: string): ModuleTable[string] => named('compat/store/actions', names);
const request = (names: string): ModuleTable[string] => named('compat/store/requests', names);
const adapted = (names: string): ModuleTable[string] => named('compat/store/adapted', names);

/** Below `@plone/volto/actions`. */
export const ACTIONS: ModuleTable = {
  'actions/actions': resource('actions', 'listActions'),
  'aliases/aliases': resource('aliases', 'addAliases getAliases removeAliases'),
  'breadcrumbs/breadcrumbs': adapted('getBreadcrumbs'),
  'clipboard/clipboard': resource('clipboard', 'copyContent moveContent'),
  'comments/comments': {
    ...resource('comments', 'addComment deleteComment listComments updateComment'),
    ...request('listMoreComments'),
  },
  'content/content': {
    ...adapted('createContent getContent lockContent unlockContent updateContent'),
    ...resource('content', 'deleteContent resetContent'),
    ...resource('linkintegrity', 'linkIntegrityCheck'),
    ...resource('ordering', 'orderContent sortContent'),
  },
  'contextNavigation/contextNavigation': request('getContextNavigation'),
  'controlpanels/controlpanels': resource(
    'controlpanels',
    `deleteControlpanel getControlpanel getDatabaseInformation getSystemInformation listControlpanels
    postControlpanel updateControlpanel`,
  ),
  'emailNotification/emailNotification': resource('email-notification', 'emailNotification'),
  'emailSend/emailSend': request('emailSend'),
  'form/form': own('setFormData setUIState'),
  'groups/groups': resource('groups', 'createGroup deleteGroup getGroup listGroups updateGroup'),
  'history/history': resource('history', 'getHistory revertHistory'),
  'messages/messages': own('addMessage purgeMessages removeMessage'),
  'navigation/navigation': adapted('getNavigation'),
  'navroot/navroot': resource('navroot', 'getNavroot'),
  'querystring/querystring': resource('querystring', 'getQuerystring'),
  'querystringsearch/querystringsearch': adapted('getQueryStringResults'),
  'relations/relations': {
    ...resource('relations', 'createRelations deleteRelations'),
    ...request('queryRelations'),
  },
  'roles/roles': resource('users', 'listRoles'),
  'schema/schema': adapted('getSchema'),
  'search/search': { ...resource('search', 'resetSearchContent'), ...adapted('searchContent') },
  'sharing/sharing': resource('sharing', 'getSharing updateSharing'),
  'sidebar/sidebar': own('resetMetadataFocus setMetadataFocus setSidebarTab'),
  'site/site': resource('site', 'getSite'),
  'translations/translations': {
    ...resource('translation-links', 'deleteLinkTranslation linkTranslation'),
    ...request('getTranslationLocator'),
  },
  'types/types': adapted('getTypes'),
  'users/users': {
    ...resource(
      'users',
      'createUser deleteUser getUser resetPassword setInitialPassword updatePassword updateUser',
    ),
    ...adapted('listUsers'),
  },
  'userschema/userschema': resource('users', 'getUserSchema'),
  'userSession/userSession': resource('session', 'login loginRenew logout'),
  'vocabularies/vocabularies': adapted('getVocabulary getVocabularyTokenTitle'),
  'workflow/workflow': adapted('getWorkflow transitionWorkflow'),
  'workingcopy/workingcopy': resource('workingcopy', 'applyWorkingCopy createWorkingCopy removeWorkingCopy'),
};

export const ACTION_TYPES: ModuleTable[string] = {
  ...resource('actions', 'LIST_ACTIONS'),
  ...resource('aliases', 'ADD_ALIASES GET_ALIASES REMOVE_ALIASES'),
  ...resource('breadcrumbs', 'GET_BREADCRUMBS'),
  ...resource('clipboard', 'COPY_CONTENT MOVE_CONTENT'),
  ...resource('comments', 'ADD_COMMENT DELETE_COMMENT LIST_COMMENTS UPDATE_COMMENT'),
  ...resource(
    'content',
    'CREATE_CONTENT DELETE_CONTENT GET_CONTENT ORDER_CONTENT RESET_CONTENT UPDATE_CONTENT',
  ),
  ...resource('content', 'LOCK_CONTENT UNLOCK_CONTENT'),
  ...resource('controlpanels', 'GET_CONTROLPANEL LIST_CONTROLPANELS UPDATE_CONTROLPANEL'),
  ...resource('email-notification', 'EMAIL_NOTIFICATION'),
  ...resource('groups', 'CREATE_GROUP DELETE_GROUP GET_GROUP LIST_GROUPS UPDATE_GROUP'),
  ...resource('history', 'GET_HISTORY REVERT_HISTORY'),
  ...resource('navigation', 'GET_NAVIGATION'),
  ...resource('navroot', 'GET_NAVROOT'),
  ...resource('querystring', 'GET_QUERYSTRING'),
  ...resource('querystringsearch', 'GET_QUERYSTRING_RESULTS'),
  ...resource('schema', 'GET_SCHEMA'),
  ...resource('search', 'RESET_SEARCH_CONTENT SEARCH_CONTENT'),
  ...resource('session', 'LOGIN LOGIN_RENEW LOGOUT'),
  ...resource('sharing', 'GET_SHARING UPDATE_SHARING'),
  ...resource('site', 'GET_SITE'),
  ...resource('types', 'GET_TYPES'),
  ...resource('users', 'CREATE_USER DELETE_USER GET_USER LIST_ROLES LIST_USERS UPDATE_USER'),
  ...resource('vocabularies', 'GET_VOCABULARY GET_VOCABULARY_TOKEN_TITLE'),
  ...resource('workflow', 'GET_WORKFLOW TRANSITION_WORKFLOW'),
  ...own('ADD_MESSAGE PURGE_MESSAGES REMOVE_MESSAGE SET_FORM_DATA SET_SIDEBAR_TAB SET_UI_STATE'),
  ...request('EMAIL_SEND GET_CONTEXT_NAVIGATION'),
};
