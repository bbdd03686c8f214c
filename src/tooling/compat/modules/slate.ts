import { main, type ModuleTable, named } from './types';

const PARTS = 'compat/components/editor-parts';
const UTILS = 'compat/slate/utils';

/** Below `@plone/volto-slate`. */
export const SLATE: ModuleTable = {
  actions: named('compat/store/actions', 'saveSlateBlockSelection setPluginOptions uploadContent'),
  'blocks/Text/DetachedTextBlockEditor': {
    ...main(PARTS, 'DetachedTextBlockEditor'),
    ...named(PARTS, 'DetachedTextBlockEditor'),
  },
  'blocks/Text/keyboard': named('compat/slate/keys', 'handleKey'),
  'blocks/Text/TextBlockView': main('blocks/slate/View', 'SlateView'),
  constants: named(UTILS, 'FOOTNOTE LINK SIMPLELINK'),
  'editor/render': {
    ...named('compat/slate/render', 'serializeNodes serializeNodesToText'),
    ...named('compat/theme/blocks/linked-heading', 'renderLinkElement'),
  },
  'editor/SlateEditor': main(PARTS, 'SlateEditor'),
  'editor/ui/ToolbarButton': main(PARTS, 'ToolbarButton'),
  'elementEditor/makeInlineElementPlugin': named('compat/slate/element-plugin', 'makeInlineElementPlugin'),
  'elementEditor/utils': named(UTILS, '_getActiveElement _insertElement _isActiveElement _unwrapElement'),
  'hooks/useEditorContext': named('compat/slate/render', 'useEditorContext'),
  utils: {
    ...named('compat/helpers/blocks', 'getAllBlocks'),
    ...named(UTILS, 'createEmptyParagraph createParagraph isCursorAtListBlockStart isCursorInList nanoid'),
  },
  'widgets/RichTextWidget': main(PARTS, 'RichTextWidget'),
};
