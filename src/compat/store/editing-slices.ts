import type { UnknownAction } from 'redux';
import { requestStateAfter } from '../../store/request-state';
import {
  RESET_METADATA_FOCUS,
  SAVE_SLATE_BLOCK_SELECTION,
  SET_FORM_DATA,
  SET_METADATA_FOCUS,
  SET_SIDEBAR_TAB,
  SET_UI_STATE,
  SLATE_PLUGINS,
  UPLOAD_CONTENT,
} from './actions';

type Table = Record<string, Record<string, unknown> | undefined>;

export interface FormState {
  global: Record<string, unknown>;
  ui: {
    selected: string | null;
    multiSelected: string[];
    gridSelected: string | null;
    hovered: string | null;
  };
}

const NO_FORM: FormState = {
  global: {},
  ui: { selected: null, multiSelected: [], gridSelected: null, hovered: null },
};

function form(state = NO_FORM, action: UnknownAction): FormState {
  if (action.type === SET_FORM_DATA) return { ...state, global: action.data as FormState['global'] };
  return action.type === SET_UI_STATE ? { ...state, ui: { ...state.ui, ...(action.ui as object) } } : state;
}

interface SidebarState {
  tab: number;
  /** A new object for each request. */
  focus?: { field: string };
}

function sidebar(state: SidebarState = { tab: 0 }, action: UnknownAction): SidebarState {
  if (action.type === SET_METADATA_FOCUS) return { tab: 0, focus: { field: action.field as string } };
  if (action.type === RESET_METADATA_FOCUS) return { tab: state.tab };
  return action.type === SET_SIDEBAR_TAB ? { ...state, tab: action.index as number } : state;
}

function slate_plugins(state: Table = {}, { type, pluginId, ...values }: UnknownAction): Table {
  const id = pluginId as string;
  return type === SLATE_PLUGINS ? { ...state, [id]: { ...state[id], ...values } } : state;
}

function slate_block_selections(
  state: Record<string, unknown> = {},
  action: UnknownAction,
): Record<string, unknown> {
  if (action.type !== SAVE_SLATE_BLOCK_SELECTION) return state;
  return { ...state, [action.blockid as string]: action.selection };
}

function upload_content(state: Table = {}, action: UnknownAction): Table {
  const upload = requestStateAfter(UPLOAD_CONTENT, action);
  return upload ? { ...state, [action.origin as string]: { upload, data: action.result } } : state;
}

export const editingSlices = { form, sidebar, slate_plugins, slate_block_selections, upload_content };

type EditingSlices = { [Key in keyof typeof editingSlices]: ReturnType<(typeof editingSlices)[Key]> };

declare module '../../registry/types/store' {
  /** Present on a site with Volto add-ons. */
  interface State extends EditingSlices {}
}
