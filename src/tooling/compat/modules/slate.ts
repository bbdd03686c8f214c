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
  'blocks/Text/keyboard': named('compat/slate/keys', 'handleKey handleKeyDetached'),
  'blocks/Text/TextBlockView': main('blocks/slate/View', 'SlateView'),
  constants: {
    ...named(
      'compat/slate/constants',
      `BLOCKQUOTE COMMENT ELEMENT_NODE FOOTNOTE H2 H3 IMAGE LI LINK OL P SIMPLELINK TABLE TBODY TD TEXT_NODE TFOOT
      TH THEAD TR UL`,
    ),
    ...named('compat/store/actions', 'SAVE_SLATE_BLOCK_SELECTION SLATE_PLUGINS UPLOAD_CONTENT'),
  },
  'editor/render': {
    ...named('compat/slate/render', 'serializeNodes serializeNodesToText'),
    ...named('compat/theme/blocks/linked-heading', 'renderLinkElement'),
  },
  'editor/SlateEditor': main(PARTS, 'SlateEditor'),
  'editor/ui/ToolbarButton': main(PARTS, 'ToolbarButton'),
  'editor/ui/BlockButton': main(PARTS, 'BlockButton'),
  'editor/ui/MarkButton': main(PARTS, 'MarkButton'),
  'editor/ui/MarkElementButton': main(PARTS, 'MarkElementButton'),
  'elementEditor/makeInlineElementPlugin': named('compat/slate/element-plugin', 'makeInlineElementPlugin'),
  'elementEditor/utils': named(UTILS, '_getActiveElement _insertElement _isActiveElement _unwrapElement'),
  'hooks/useEditorContext': named('compat/slate/render', 'useEditorContext'),
  'utils/blocks': {
    ...named('compat/helpers/blocks', 'getAllBlocks'),
    ...named(UTILS, 'createEmptyParagraph createParagraph isBlockActive toggleInlineFormat'),
  },
  'utils/lists': named(UTILS, 'isCursorAtListBlockStart isCursorInList'),
  'utils/marks': {
    ...named(UTILS, 'isMarkActive toggleMark'),
    ...named('compat/slate/render', 'wrapInlineMarkupText'),
  },
  'utils/random': named(UTILS, 'nanoid'),
  'utils/selection': named(UTILS, 'hasRangeSelection isCursorAtBlockEnd isCursorAtBlockStart'),
  'widgets/HtmlSlateWidget': main(PARTS, 'WysiwygWidget'),
  'widgets/RichTextWidget': main(PARTS, 'RichTextWidget'),
};
