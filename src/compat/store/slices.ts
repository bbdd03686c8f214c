import { combineReducers, type UnknownAction } from 'redux';
import type { Batch, Term } from '../../api/types';
import type { AppLocation } from '../../registry/types';
import { requestReducer, withSubrequests } from '../../store/request-state';
import { LOCATION_CHANGE, type RouterState } from '../../store/resources/router';
import { ADD_MESSAGE, PURGE_MESSAGES, REMOVE_MESSAGE } from './actions';
import { keyedBy, outcome, requests, type Slice } from './reducers';
import { EMAIL_SEND, GET_CONTEXT_NAVIGATION, LIST_MORE_COMMENTS } from './requests';

const vocabulary = withSubrequests(
  requestReducer('GET_VOCABULARY', {
    empty: { items: [] as object[], itemsTotal: 0 },
    read: ({ items = [], items_total: itemsTotal }: Batch<Term>) => ({
      items: items.map(({ token, title }) => ({ value: token, label: title })),
      itemsTotal,
    }),
  }),
);

// Titles for tokens are terms like any other.
const vocabularies = keyedBy(
  'vocabulary',
  'GET_VOCABULARY',
  (state: ReturnType<typeof vocabulary> | undefined, action) =>
    vocabulary(state, { ...action, type: action.type.replace('_TOKEN_TITLE', '') }),
);

const contextNavigation = keyedBy(
  'url',
  GET_CONTEXT_NAVIGATION,
  requestReducer(GET_CONTEXT_NAVIGATION, {
    empty: { data: undefined as unknown },
    read: (data) => ({ data }),
  }),
);

const relationList = requestReducer('LIST_RELATIONS', {
  empty: { data: null as unknown },
  read: ({ relations: data }: Slice) => ({ data }),
});

const relations = combineReducers({
  relations: (state: ReturnType<typeof relationList> | undefined, action: UnknownAction) =>
    action.subrequest && state ? state : relationList(state, action),
  subrequests: keyedBy('subrequest', 'LIST_RELATIONS', relationList),
  create: outcome('CREATE_RELATIONS'),
  delete: outcome('DELETE_RELATIONS'),
});

const nextOf = ({ batching }: Slice): unknown => (batching as { next?: string } | undefined)?.next;

const comments = requests(
  { items: [], permissions: {} },
  {
    list: 'LIST_COMMENTS',
    more: LIST_MORE_COMMENTS,
    add: 'ADD_COMMENT',
    update: 'UPDATE_COMMENT',
    delete: 'DELETE_COMMENT',
  },
  {
    list: (page) => ({
      items: page.items,
      items_total: page.items_total,
      permissions: page.permissions,
      next: nextOf(page),
    }),
    more: (page, { items }) => ({ items: [items, page.items].flat(), next: nextOf(page) }),
  },
);

function messages(state: { messages: object[] } = { messages: [] }, action: UnknownAction): typeof state {
  const { type, index, ...message } = action;
  if (type === ADD_MESSAGE) return { messages: [...state.messages, message] };
  if (type === REMOVE_MESSAGE) return { messages: state.messages.toSpliced(index as number, 1) };
  return type === PURGE_MESSAGES ? { messages: [] } : state;
}

function loadProtector(state: { location?: AppLocation } = {}, action: UnknownAction): typeof state {
  return action.type === LOCATION_CHANGE ? { location: (action.payload as RouterState).location } : state;
}

/** What Volto keeps in its store, and Portico's own screens keep to themselves. */
export const slices = {
  vocabularies,
  messages,
  loadProtector,
  comments,
  contextNavigation,
  emailNotification: outcome('EMAIL_NOTIFICATION'),
  emailSend: outcome(EMAIL_SEND),
  userschema: requestReducer('GET_USERSCHEMA', {
    empty: { userschema: {} as unknown },
    read: (userschema) => ({ userschema }),
  }),
  relations,
  sharing: requests(
    { data: { available_roles: [], entries: [] } },
    { get: 'GET_SHARING', update: 'UPDATE_SHARING' },
    { get: (data) => ({ data }) },
  ),
  aliases: requests(
    { items: [] },
    { get: 'GET_ALIASES', add: 'ADD_ALIASES', remove: 'REMOVE_ALIASES' },
    { get: ({ items, items_total }) => ({ items, items_total }) },
  ),
  workingCopy: requests(
    { info: {} },
    { create: 'CREATE_WORKING_COPY', apply: 'APPLY_WORKING_COPY', remove: 'REMOVE_WORKING_COPY' },
    { create: (info) => ({ info }) },
  ),
  schema: requestReducer('GET_SCHEMA', {
    empty: { schema: null as unknown },
    read: (schema) => ({ schema }),
  }),
  roles: requestReducer('LIST_ROLES', { empty: { roles: [] as unknown }, read: (roles) => ({ roles }) }),
  users: requests(
    { user: {}, users: [] },
    {
      get: 'GET_USER',
      list: 'LIST_USERS',
      create: 'CREATE_USER',
      update: 'UPDATE_USER',
      delete: 'DELETE_USER',
      update_password: 'UPDATE_PASSWORD',
      initial: 'INITIAL_PASSWORD',
      reset: 'RESET_PASSWORD',
    },
    { get: (user) => ({ user }), list: (users) => ({ users: users.items ?? users }) },
  ),
  groups: requests(
    { group: {}, groups: [] },
    {
      get: 'GET_GROUP',
      list: 'LIST_GROUPS',
      create: 'CREATE_GROUP',
      update: 'UPDATE_GROUP',
      delete: 'DELETE_GROUP',
    },
    { get: (group) => ({ group }), list: (groups) => ({ groups }) },
  ),
  controlpanels: requests(
    { controlpanel: null, controlpanels: [], systeminformation: null, databaseinformation: null },
    {
      get: 'GET_CONTROLPANEL',
      list: 'LIST_CONTROLPANELS',
      update: 'UPDATE_CONTROLPANEL',
      post: 'POST_CONTROLPANEL',
      delete: 'DELETE_CONTROLPANEL',
      system: 'SYSTEM_INFORMATION',
      database: 'DATABASE_INFORMATION',
    },
    {
      get: (controlpanel) => ({ controlpanel }),
      list: (controlpanels) => ({ controlpanels }),
      system: (systeminformation) => ({ systeminformation }),
      database: (databaseinformation) => ({ databaseinformation }),
    },
  ),
  workflow: requests(
    { history: [], transitions: [], multiple: [] },
    { get: 'GET_WORKFLOW', transition: 'TRANSITION_WORKFLOW' },
    {
      get: (answer) =>
        Array.isArray(answer)
          ? { multiple: answer }
          : { history: answer.history, transitions: answer.transitions, currentState: answer.state },
    },
  ),
  history: requests(
    { entries: [] },
    { get: 'GET_HISTORY', revert: 'REVERT_HISTORY' },
    { get: (entries) => ({ entries }) },
  ),
};

declare module '../../registry/types/store' {
  /** Present on a site with Volto add-ons. */
  interface State {
    users: Slice;
    contextNavigation: ReturnType<typeof contextNavigation>;
  }
}
