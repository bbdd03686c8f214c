// The action creators and their types, by Volto's names.
export { LIST_ACTIONS, listActions } from '../store/resources/actions';
export {
  LIST_ADDONS,
  INSTALL_ADDON,
  UNINSTALL_ADDON,
  UPGRADE_ADDON,
  listAddons,
  installAddon,
  uninstallAddon,
  upgradeAddon,
} from '../store/resources/addons';
export {
  GET_ALIASES,
  ADD_ALIASES,
  REMOVE_ALIASES,
  getAliases,
  addAliases,
  removeAliases,
} from '../store/resources/aliases';
export { GET_BREADCRUMBS, getBreadcrumbs } from '../store/resources/breadcrumbs';
export { COPY_CONTENT, MOVE_CONTENT, copyContent, moveContent } from '../store/resources/clipboard';
export {
  LIST_COMMENTS,
  ADD_COMMENT,
  UPDATE_COMMENT,
  DELETE_COMMENT,
  listComments,
  addComment,
  updateComment,
  deleteComment,
} from '../store/resources/comments';
export {
  CREATE_CONTENT,
  UPDATE_CONTENT,
  DELETE_CONTENT,
  ORDER_CONTENT,
  LOCK_CONTENT,
  UNLOCK_CONTENT,
  RESET_CONTENT,
  GET_CONTENT,
  getContent,
  createContent,
  updateContent,
  deleteContent,
  resetContent,
} from '../store/resources/content';
export {
  LIST_CONTROLPANELS,
  GET_CONTROLPANEL,
  POST_CONTROLPANEL,
  UPDATE_CONTROLPANEL,
  DELETE_CONTROLPANEL,
  SYSTEM_INFORMATION,
  DATABASE_INFORMATION,
  listControlpanels,
  getControlpanel,
  postControlpanel,
  updateControlpanel,
  deleteControlpanel,
  getSystemInformation,
  getDatabaseInformation,
} from '../store/resources/controlpanels';
export { EMAIL_NOTIFICATION, emailNotification } from '../store/resources/email-notification';
export {
  LIST_GROUPS,
  GET_GROUP,
  CREATE_GROUP,
  UPDATE_GROUP,
  DELETE_GROUP,
  listGroups,
  getGroup,
  createGroup,
  updateGroup,
  deleteGroup,
} from '../store/resources/groups';
export {
  GET_HISTORY,
  GET_VERSION,
  REVERT_HISTORY,
  getHistory,
  getVersion,
  revertHistory,
} from '../store/resources/history';
export { LINK_INTEGRITY_CHECK, linkIntegrityCheck } from '../store/resources/linkintegrity';
export { REFRESH_LOCK, lockContent, refreshLock, unlockContent } from '../store/resources/locking';
export { GET_NAVIGATION, getNavigation } from '../store/resources/navigation';
export { GET_NAVROOT, getNavroot } from '../store/resources/navroot';
export { orderContent, sortContent } from '../store/resources/ordering';
export { GET_QUERYSTRING, getQuerystring } from '../store/resources/querystring';
export { GET_QUERYSTRING_RESULTS, getQueryStringResults } from '../store/resources/querystringsearch';
export {
  LIST_RELATIONS,
  STATS_RELATIONS,
  CREATE_RELATIONS,
  DELETE_RELATIONS,
  REBUILD_RELATIONS,
  queryRelations,
  getRelationStats,
  createRelations,
  deleteRelations,
  rebuildRelations,
} from '../store/resources/relations';
export {
  GET_RULES,
  ADD_RULE,
  CHANGE_RULES,
  REMOVE_RULES,
  getRules,
  addRule,
  removeRules,
  changeRules,
} from '../store/resources/rules';
export { GET_SCHEMA, getSchema } from '../store/resources/schema';
export {
  SEARCH_CONTENT,
  RESET_SEARCH_CONTENT,
  searchContent,
  resetSearchContent,
} from '../store/resources/search';
export { LOGIN, LOGIN_RENEW, LOGOUT, login, loginRenew, logout } from '../store/resources/session';
export { GET_SHARING, UPDATE_SHARING, getSharing, updateSharing } from '../store/resources/sharing';
export { GET_SITE, getSite } from '../store/resources/site';
export {
  GET_TRANSACTIONS,
  REVERT_TRANSACTIONS,
  getTransactions,
  revertTransactions,
} from '../store/resources/transactions';
export {
  LIST_TRANSLATIONS,
  LINK_TRANSLATION,
  DELETE_LINK_TRANSLATION,
  listTranslations,
  linkTranslation,
  deleteLinkTranslation,
} from '../store/resources/translation-links';
export {
  POST_SCHEMA,
  UPDATE_SCHEMA,
  DELETE_SCHEMA_FIELD,
  postSchema,
  updateSchema,
  deleteSchemaField,
} from '../store/resources/type-fields';
export { GET_TYPES, getTypes } from '../store/resources/types';
export { GET_UPGRADE, POST_UPGRADE, getUpgradeInformation, runUpgrade } from '../store/resources/upgrade';
export {
  LIST_USERS,
  GET_USER,
  CREATE_USER,
  UPDATE_USER,
  DELETE_USER,
  UPDATE_PASSWORD,
  RESET_PASSWORD,
  INITIAL_PASSWORD,
  GET_USERSCHEMA,
  LIST_ROLES,
  listUsers,
  getUser,
  createUser,
  updateUser,
  deleteUser,
  updatePassword,
  resetPassword,
  setInitialPassword,
  getUserSchema,
  listRoles,
} from '../store/resources/users';
export {
  GET_VOCABULARY,
  GET_VOCABULARY_TOKEN_TITLE,
  getVocabulary,
  getVocabularyTokenTitle,
} from '../store/resources/vocabularies';
export {
  GET_WORKFLOW,
  TRANSITION_WORKFLOW,
  getWorkflow,
  transitionWorkflow,
} from '../store/resources/workflow';
export {
  CREATE_WORKING_COPY,
  APPLY_WORKING_COPY,
  REMOVE_WORKING_COPY,
  createWorkingCopy,
  applyWorkingCopy,
  removeWorkingCopy,
} from '../store/resources/workingcopy';
