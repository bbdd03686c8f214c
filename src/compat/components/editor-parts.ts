import { createElement } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import type { AnyComponent } from '../../registry/types';
import type { EditorPartName } from '../editing/EditorPart';
import type { Props } from '../react/inject';

const EditorPart = lazyComponent(() => import('../editing/EditorPart'));

/** Views and their editing code often share a module, so none of these loads anything until it is rendered. */
export function editorPart(name: EditorPartName): AnyComponent {
  return (props: Props) => createElement(EditorPart, { name, props });
}

export const BlockButton = editorPart('BlockButton');
export const BlockChooser = editorPart('BlockChooser');
export const BlockDataForm = editorPart('BlockDataForm');
export const BlocksForm = editorPart('BlocksForm');
export const DefaultEdit = editorPart('DefaultEdit');
export const DetachedTextBlockEditor = editorPart('DetachedTextBlockEditor');
export const EditorForm = editorPart('EditorForm');
export const FormStateBridge = editorPart('FormStateBridge');
export const MarkButton = editorPart('MarkButton');
export const MarkElementButton = editorPart('MarkElementButton');
export const RichTextWidget = editorPart('RichTextWidget');
export const SidebarPopup = editorPart('SidebarPopup');
export const SidebarPortal = editorPart('SidebarPortal');
export const SlateEditor = editorPart('SlateEditor');
export const TextLineEdit = editorPart('TextLineEdit');
export const ToolbarButton = editorPart('ToolbarButton');
export const WysiwygWidget = editorPart('WysiwygWidget');
