import type { UnknownAction } from 'redux';
import { newBlockId } from '../../content/operations/new-block-id';
import type { RequestAction } from '../../registry/types';
import { createContent } from '../../store/resources/content';

export const ADD_MESSAGE = 'ADD_MESSAGE';
export const REMOVE_MESSAGE = 'REMOVE_MESSAGE';
export const PURGE_MESSAGES = 'PURGE_MESSAGES';
export const SET_FORM_DATA = 'SET_FORM_DATA';
export const SET_UI_STATE = 'SET_UI_STATE';
export const SET_SIDEBAR_TAB = 'SET_SIDEBAR_TAB';
export const SET_METADATA_FOCUS = 'SET_METADATA_FOCUS';
export const RESET_METADATA_FOCUS = 'RESET_METADATA_FOCUS';
export const SLATE_PLUGINS = 'SLATE_PLUGINS';
export const SAVE_SLATE_BLOCK_SELECTION = 'SAVE_SLATE_BLOCK_SELECTION';
export const UPLOAD_CONTENT = 'UPLOAD_CONTENT';

export function addMessage(title: string, body: string, level: string): UnknownAction {
  return { type: ADD_MESSAGE, id: newBlockId(), title, body, level, show: true };
}

export const removeMessage = (index: number): UnknownAction => ({ type: REMOVE_MESSAGE, index });

export const purgeMessages = (): UnknownAction => ({ type: PURGE_MESSAGES });

/** Replaces all the data of the page that is being edited. */
export const setFormData = (data: object): UnknownAction => ({ type: SET_FORM_DATA, data });

export const setUIState = (ui: object): UnknownAction => ({ type: SET_UI_STATE, ui });

/** 0 is the page's settings, 1 the block's, and 2 the outline. */
export const setSidebarTab = (index: number): UnknownAction => ({ type: SET_SIDEBAR_TAB, index });

export function setMetadataFocus(fieldset: string, field: string): UnknownAction {
  return { type: SET_METADATA_FOCUS, fieldset, field };
}

export const resetMetadataFocus = (): UnknownAction => ({ type: RESET_METADATA_FOCUS });

export function setPluginOptions(pluginId: string, values: object = {}): UnknownAction {
  return { ...values, type: SLATE_PLUGINS, pluginId };
}

export function saveSlateBlockSelection(blockid: string, selection: unknown): UnknownAction {
  return { type: SAVE_SLATE_BLOCK_SELECTION, blockid, selection };
}

export function uploadContent(url: string, content: object, origin: string): RequestAction {
  return { ...createContent(url, content), type: UPLOAD_CONTENT, origin, slot: origin };
}
