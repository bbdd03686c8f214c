import { createElement, type ReactNode } from 'react';
import { DefaultEdit } from '../../editor/canvas/DefaultEdit';
import { SidebarPortal } from '../../editor/sidebar/SidebarPortal';
import { RichTextWidget as WysiwygWidget } from '../../editor/widgets/RichTextWidget';
import { SlateWidget as RichTextWidget } from '../../editor/widgets/SlateWidget';
import type { AnyComponent } from '../../registry/types';
import type { Props } from '../react/inject';
import { BlockChooser, BlockDataForm, BlocksForm, EditorForm } from './blocks';
import './editing.css';
import { ElementButton, ElementSidebar, ElementTools } from './element-editor';
import { BlockButton, MarkButton, MarkElementButton } from './format-buttons';
import { FormStateBridge } from './FormStateBridge';
import { SidebarPopup } from './SidebarPopup';
import { DetachedTextBlockEditor, SlateEditor, TextLineEdit, ToolbarButton } from './text';

const PARTS = {
  BlockButton,
  BlockChooser,
  BlockDataForm,
  BlocksForm,
  DefaultEdit,
  DetachedTextBlockEditor,
  EditorForm,
  ElementButton,
  ElementSidebar,
  ElementTools,
  FormStateBridge,
  MarkButton,
  MarkElementButton,
  RichTextWidget,
  SidebarPopup,
  SidebarPortal,
  SlateEditor,
  TextLineEdit,
  ToolbarButton,
  WysiwygWidget,
};

export type EditorPartName = keyof typeof PARTS;

/** The one chunk behind all the adapters that need Portico's editor. */
export default function EditorPart({ name, props }: { name: EditorPartName; props: Props }): ReactNode {
  return createElement(PARTS[name] as AnyComponent, props);
}
