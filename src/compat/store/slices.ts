import type { UnknownAction } from 'redux';
import type { Batch, Term } from '../../api/types';
import type { AppLocation } from '../../registry/types';
import {
  IDLE,
  requestReducer,
  requestStateAfter,
  type SliceReducer,
  withSubrequests,
} from '../../store/request-state';
import { LOCATION_CHANGE, type RouterState } from '../../store/resources/router';
import { ADD_MESSAGE, PURGE_MESSAGES, REMOVE_MESSAGE } from './actions';

type Slice = Record<string, unknown>;

/** A slice with the state of each request under its name. `read` gives what an answer adds to it. */
function requests(
  empty: Slice,
  types: Record<string, string>,
  read: Record<string, (result: Slice) => Slice> = {},
): SliceReducer<Slice> {
  const initial = { ...empty, ...Object.fromEntries(Object.keys(types).map((name) => [name, IDLE])) };
  return (state = initial, action) => {
    for (const [name, type] of Object.entries(types)) {
      const status = requestStateAfter(type, action);
      if (status)
        return { ...state, ...(status.loaded && read[name]?.(action.result as Slice)), [name]: status };
    }
    return state;
  };
}

const vocabulary = withSubrequests(
  requestReducer('GET_VOCABULARY', {
    empty: { items: [] as object[], itemsTotal: 0 },
    read: ({ items = [], items_total: itemsTotal }: Batch<Term>) => ({
      items: items.map(({ token, title }) => ({ value: token, label: title })),
      itemsTotal,
    }),
  }),
);

type Vocabularies = Record<string, ReturnType<typeof vocabulary>>;

function vocabularies(state: Vocabularies = {}, action: UnknownAction): Vocabularies {
  if (!action.type.startsWith('GET_VOCABULARY_')) return state;
  const name = action.vocabulary as string;
  // Titles for tokens are terms like any other.
  const type = action.type.replace('_TOKEN_TITLE', '');
  return { ...state, [name]: vocabulary(state[name], { ...action, type }) };
}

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
    { controlpanel: null, controlpanels: [] },
    { get: 'GET_CONTROLPANEL', list: 'LIST_CONTROLPANELS', update: 'UPDATE_CONTROLPANEL' },
    { get: (controlpanel) => ({ controlpanel }), list: (controlpanels) => ({ controlpanels }) },
  ),
  workflow: requests(
    { history: [], transitions: [] },
    { get: 'GET_WORKFLOW', transition: 'TRANSITION_WORKFLOW' },
    { get: ({ history, transitions, state }) => ({ history, transitions, currentState: state }) },
  ),
  history: requests(
    { entries: [] },
    { get: 'GET_HISTORY', revert: 'REVERT_HISTORY' },
    { get: (entries) => ({ entries }) },
  ),
};
