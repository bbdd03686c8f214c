import { ACTION_TYPES } from './actions';
import { type Exports, main, type ModuleTable, named } from './types';

const own = (file: string, names: string): Exports => named(`compat/helpers/${file}`, names);
const SMALL = 'compat/components/small-parts';
const EXTENSIONS = 'compat/helpers/extensions';

/** Below `@plone/volto`. */
export const HELPERS: ModuleTable = {
  'constants/ActionTypes': ACTION_TYPES,
  'components/manage/Contents/circle': { ...main(SMALL, 'Circle'), ...named(SMALL, 'Circle') },
  'components/theme/Avatar/Avatar': main(SMALL, 'Avatar'),
  'components/theme/Comments/Comments': main(SMALL, 'Comments'),
  'components/theme/Error/ErrorBoundary': main(SMALL, 'ErrorBoundary'),
  'helpers/Api/Api': main('compat/helpers/api', 'Api'),
  'helpers/AsyncConnect': named('async-connect/async-connect', 'asyncConnect'),
  'helpers/Blocks/Blocks': {
    ...named('content/tree', 'getBlocks'),
    ...own(
      'blocks',
      `applyBlockDefaults applySchemaDefaults blockHasValue buildStyleClassNamesExtenders buildStyleClassNamesFromData
      buildStyleObjectFromData findBlocks findContainer findParent findStyleByName getBlocksFieldname getBlocksHierarchy
      getBlocksLayoutFieldname getInvalidBlockLayoutIds getPreviousNextBlock hasBlocksData isBlockContainer
      nextBlockId previousBlockId styleToClassName visitBlocks`,
    ),
    ...own(
      'block-forms',
      `addBlock applyBlockInitialValue blocksFormGenerator changeBlock deleteBlock emptyBlocksForm insertBlock
      moveBlock mutateBlock`,
    ),
  },
  'helpers/Blocks/defaultBlocks': own('block-forms', 'getDefaultBlocks getSimpleDefaultBlocks'),
  'helpers/BodyClass/BodyClass': main('compat/helpers/head', 'BodyClass'),
  'helpers/Content/Content': own(
    'content',
    'getContentIcon getLanguageIndependentFields getLayoutFieldname nestContent',
  ),
  'helpers/Cookies/cookies': own('utils', 'getCookieOptions'),
  'helpers/Extensions/withBlockExtensions': {
    ...main(EXTENSIONS, 'withBlockExtensions'),
    ...named(EXTENSIONS, 'resolveBlockExtensions resolveExtension'),
  },
  'helpers/Extensions/withBlockSchemaEnhancer': {
    ...named('editor/schema/styling', 'addStyling'),
    ...named(EXTENSIONS, 'addExtensionFieldToSchema applySchemaEnhancer composeSchema EMPTY_STYLES_SCHEMA'),
    ...named(EXTENSIONS, 'withBlockSchemaEnhancer withVariationSchemaEnhancer'),
  },
  'helpers/FormValidation/FormValidation': {
    ...main('compat/helpers/validation', 'FormValidation'),
    ...own('utils', 'tryParseJSON'),
    ...own('uploads', 'validateFileUploadSize'),
  },
  'helpers/Helmet/Helmet': { ...main('compat/helpers/head', 'Helmet'), ...own('head', 'Helmet') },
  'helpers/LanguageMap/langmap': main('compat/helpers/languages', 'languageMap'),
  'helpers/LanguageMap/LanguageMap': main('compat/helpers/languages', 'languageMap'),
  'helpers/Loadable/Loadable': own('lazy-libs', 'injectLazyLibs preloadLazyLibs useLazyLibs'),
  'helpers/MessageLabels/MessageLabels': own('messages', 'messages'),
  'helpers/Slots': named('compat/helpers/slots', 'ContentTypeCondition RouteCondition'),
  'helpers/Url/Url': {
    ...named('api/urls', 'flattenToAppURL isCmsUi'),
    addAppURL: { file: 'compat/helpers/url', name: 'toPublicURL' },
    addSubpathPrefix: { file: 'api/urls', name: 'toHref' },
    ...own(
      'url',
      `checkAndNormalizeUrl expandToBackendURL flattenHTMLToAppURL flattenScales getBaseUrl getFieldURL getId
      getParentUrl getView isInternalURL isMail isTelephone isUrl normaliseMail normalizeTelephone normalizeUrl
      removeProtocol stripQuerystring stripSubpathPrefix toPublicURL URLUtils`,
    ),
  },
  'helpers/User/User': own('content', 'canAssignGroup canAssignRole isManager userHasRoles'),
  'helpers/Utils/Date': own(
    'dates',
    'formatDate formatRelativeDate long_date_format short_date_and_time_format short_date_format toDate',
  ),
  'helpers/Utils/useDetectClickOutside': own('hooks', 'useDetectClickOutside'),
  'helpers/Utils/useEvent': own('hooks', 'useEvent'),
  'helpers/Utils/usePagination': own('hooks', 'usePagination'),
  'helpers/Utils/usePrevious': own('hooks', 'usePrevious'),
  'helpers/Utils/Utils': {
    ...named('registry/apply-config', 'applyConfig'),
    ...named('store/expanders', 'hasApiExpander'),
    ...named('compat/components/screens', 'withServerErrorCode'),
    ...own('dates', 'parseDateTime'),
    normalizeLanguageName: { file: 'compat/helpers/utils', name: 'toGettextLang' },
    toLangUnderscoreRegion: { file: 'compat/helpers/utils', name: 'toReactIntlLang' },
    ...own(
      'utils',
      `arrayRange cloneDeepSchema difference getColor getErrorMessage getInitials insertInArray
      isInteractiveElement normalizeString removeFromArray reorderArray replaceItemOfArray slugify toBackendLang toGettextLang toReactIntlLang`,
    ),
  },
  'helpers/Vocabularies/Vocabularies': own(
    'vocabularies',
    'getBoolean getVocabFromField getVocabFromHint getVocabFromItems getVocabName',
  ),
  'helpers/Widget/widget': named('compat/components/field-views', 'getWidgetView'),
  runtime_config: named('compat/helpers/runtime-config', 'runtimeConfig'),
  'hooks/client/useClient': own('hooks', 'useClient'),
  'hooks/clipboard/useClipboard': main('compat/helpers/hooks', 'useClipboard'),
  'hooks/user/useUser': main('compat/helpers/hooks', 'useUser'),
};
