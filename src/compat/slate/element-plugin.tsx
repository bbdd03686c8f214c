import type { NodeEntry } from 'slate';
import type { JsonSchema } from '../../api/types';
import type { EditorExtension, RichEditor, TextElement } from '../../editor/richtext/types';
import type { EditingSettings } from '../../editor/richtext/settings';
import type { Message } from '../../i18n/translate';
import type { Config } from '../../registry/config';
import type { AnyComponent, IconSource } from '../../registry/types';
import { editorPart } from '../components/editor-parts';
import { _getActiveElement, _insertElement, _isActiveElement, _unwrapElement } from './utils';

export interface ElementPlugin {
  pluginId: string;
  elementType: string;
  title?: string;
  element: AnyComponent;
  isInlineElement?: boolean;
  extensions?: EditorExtension[];
  toolbarButtonIcon?: IconSource;
  messages?: { edit?: Message; delete?: Message };
  editSchema?: JsonSchema;
  /** Stands in for the form of `editSchema`. */
  pluginEditor?: AnyComponent;
  schemaProvider: AnyComponent;
  hasValue(data: Record<string, unknown>): boolean;
  insertElement(editor: RichEditor, data: object): unknown;
  unwrapElement(editor: RichEditor): unknown;
  getActiveElement(editor: RichEditor): NodeEntry<TextElement> | undefined;
  isActiveElement(editor: RichEditor): boolean;
}

type Options = Partial<ElementPlugin> & Pick<ElementPlugin, 'pluginId' | 'elementType' | 'element'>;

/** A rich text element with a toolbar button, and a form in the sidebar for its data. */
export function makeInlineElementPlugin(
  options: Options,
): [install: (config: Config) => Config, button: AnyComponent, helper: AnyComponent, plugin: ElementPlugin] {
  const { pluginId, elementType: type, element, isInlineElement, extensions = [] } = options;
  const plugin: ElementPlugin = {
    schemaProvider: ({ editSchema, children }) => children(editSchema),
    hasValue: (data) => Object.values(data).some(Boolean),
    insertElement: _insertElement(type),
    unwrapElement: _unwrapElement(type),
    getActiveElement: _getActiveElement(type),
    isActiveElement: _isActiveElement(type),
    ...options,
  };
  const bound =
    (Part: AnyComponent): AnyComponent =>
    (props) => <Part {...props} plugin={plugin} />;
  const button = bound(editorPart('ElementButton'));
  const helper = bound(editorPart('ElementSidebar'));

  function install(config: Config): Config {
    const slate = config.settings.slate as typeof config.settings.slate & EditingSettings;
    slate.elements[type] = element;
    slate.buttons[pluginId] = button;
    slate.elementToolbarButtons[type] = [bound(editorPart('ElementTools'))];
    slate.persistentHelpers.push(helper);
    slate.extensions = [...slate.extensions, ...extensions];
    if (isInlineElement) slate.inlineElements = [...slate.inlineElements, type];
    return config;
  }

  return [install, button, helper, plugin];
}
