import { THEME_PARTS } from './theme';
import { adapter, type Exports, main, type ModuleTable, named } from './types';

const own = (file: string, name?: string): Exports => main(`compat/components/${file}`, name);
const editing = (name: string): Exports => own('editor-parts', name);

const WIDGETS = `Align Array Buttons Checkbox ColorPicker Datetime Email File ImageSize Number ObjectList
  Object Password Querystring Query QuerySortOn RegistryImage Select StaticText Textarea Token Url`;

function widget(name: string): Exports {
  return adapter('compat/components/widgets', name, `forms/widgets/${name}`);
}

const screen = (name: string, original: string): Exports =>
  adapter('compat/components/screens', name, `site/${original}`, 'default');

const THEME: ModuleTable = {
  'theme/AppExtras/AppExtras': main('site/frame/AppExtras'),
  'theme/Breadcrumbs/Breadcrumbs': main('site/frame/Breadcrumbs'),
  'theme/Component/Component': own('wrappers', 'Component'),
  'theme/ContactForm/ContactForm': screen('ContactForm', 'contact/ContactPage'),
  'theme/ContentMetadataTags/ContentMetadataTags': main('site/ContentMetadata'),
  'theme/EventDetails/EventDetails': own('dates', 'EventDetails'),
  'theme/Footer/Footer': main('site/frame/Footer'),
  'theme/Forbidden/Forbidden': own('screens', 'Forbidden'),
  'theme/FormattedDate/FormattedDate': adapter(
    'compat/components/dates',
    'FormattedDate',
    'ui/FormattedDate',
  ),
  'theme/FormattedDate/FormattedRelativeDate': own('dates', 'FormattedRelativeDate'),
  'theme/Header/Header': main('site/frame/Header'),
  'theme/Icon/Icon': own('Icon'),
  'theme/Image/Image': own('Image'),
  'theme/LanguageSelector/LanguageSelector': main('site/frame/LanguageSwitcher'),
  'theme/Anontools/Anontools': main('site/frame/LoginLink'),
  'theme/Login/Login': screen('Login', 'account/LoginPage'),
  'theme/Logo/Logo': main('site/frame/Logo'),
  'theme/Logout/Logout': screen('Logout', 'account/LogoutPage'),
  'theme/Navigation/ContextNavigation': {
    ...own('ContextNavigation'),
    ...named('compat/components/ContextNavigation', 'ContextNavigationComponent'),
  },
  'theme/Navigation/withContentNavigation': named(
    'compat/components/ContextNavigation',
    'withContentNavigation',
  ),
  'theme/Navigation/Navigation': main('site/frame/Navigation'),
  'theme/NotFound/NotFound': own('screens', 'NotFound'),
  'theme/Pagination/Pagination': own('Pagination'),
  'theme/PreviewImage/PreviewImage': own('Image', 'PreviewImage'),
  'theme/Register/Register': screen('Register', 'account/RegisterPage'),
  'theme/RelatedItems/RelatedItems': main('site/views/RelatedItems'),
  'theme/Search/Search': screen('Search', 'search/SearchPage'),
  'theme/SearchWidget/SearchWidget': main('site/frame/SearchBox'),
  'theme/Sitemap/Sitemap': screen('Sitemap', 'sitemap/SitemapPage'),
  'theme/SkipLinks/SkipLinks': main('site/frame/SkipLinks'),
  'theme/SlotRenderer/SlotRenderer': main('content/Slot', 'SlotRenderer'),
  'theme/Tags/Tags': main('site/views/Tags'),
  'theme/Unauthorized/Unauthorized': own('screens', 'Unauthorized'),
  'theme/View/AlbumView': main('site/views/AlbumView', 'default'),
  'theme/View/DefaultView': main('site/views/DefaultView'),
  'theme/View/EventDatesInfo': named('compat/components/dates', 'When'),
  'theme/View/EventView': main('site/views/event/EventView', 'default'),
  'theme/View/FileView': main('site/views/FileView', 'default'),
  'theme/View/ImageView': main('site/views/ImageView', 'default'),
  'theme/View/LinkView': main('site/views/LinkView', 'default'),
  'theme/View/ListingView': main('site/views/ListingView', 'default'),
  'theme/View/NewsItemView': main('site/views/NewsItemView'),
  'theme/View/SummaryView': main('site/views/SummaryView', 'default'),
  'theme/View/TabularView': main('site/views/TabularView', 'default'),
};

const BLOCKS: ModuleTable = {
  'manage/Blocks/Block/BlocksForm': editing('BlocksForm'),
  'manage/Blocks/Block/DefaultEdit': editing('DefaultEdit'),
  'manage/Blocks/Block/DefaultView': own('field-views', 'DefaultBlockView'),
  'manage/Blocks/Block/EditBlockWrapper': own('chrome', 'EditBlockWrapper'),
  'manage/Blocks/Block/Schema': main('compat/helpers/block-forms', 'layoutSettingsSchema'),
  'manage/Blocks/Block/StyleWrapper': own('wrappers', 'StyleWrapper'),
  'manage/Blocks/Description/View': main('blocks/description/View', 'DescriptionView'),
  'manage/Blocks/Grid/View': main('blocks/grid/View', 'GridView'),
  'manage/Blocks/HTML/View': main('blocks/html/View', 'HtmlView'),
  'manage/Blocks/Image/View': main('blocks/image/View', 'ImageView'),
  'manage/Blocks/LeadImage/View': main('blocks/leadimage/View', 'LeadImageView'),
  'manage/Blocks/Listing/DefaultTemplate': main('blocks/listing/templates', 'DefaultTemplate'),
  'manage/Blocks/Listing/ImageGallery': main('blocks/listing/templates', 'GalleryTemplate'),
  'manage/Blocks/Listing/ListingBody': main('blocks/listing/ListingBody'),
  'manage/Blocks/Listing/SummaryTemplate': main('blocks/listing/templates', 'SummaryTemplate'),
  'manage/Blocks/Listing/View': main('blocks/listing/View', 'ListingView'),
  'manage/Blocks/Listing/withQuerystringResults': main('compat/helpers/listing', 'withQuerystringResults'),
  'manage/Blocks/Maps/Body': main('blocks/maps/Body', 'MapsBody'),
  'manage/Blocks/Maps/View': main('blocks/maps/View', 'MapsView'),
  'manage/Blocks/Teaser/DefaultBody': main('blocks/teaser/Body', 'TeaserBody'),
  'manage/Blocks/Teaser/View': main('blocks/teaser/View', 'TeaserView'),
  'manage/Blocks/Title/View': main('blocks/title/View', 'TitleView'),
  'manage/Blocks/ToC/View': main('blocks/toc/View', 'TocView'),
  'manage/Blocks/Video/Body': main('blocks/video/Body', 'VideoBody'),
  'manage/Blocks/Video/View': main('blocks/video/View', 'VideoView'),
};

const MANAGE: ModuleTable = {
  'manage/BlockChooser/BlockChooser': editing('BlockChooser'),
  'manage/BlockChooser/BlockChooserButton': own('chrome', 'BroughtByEditor'),
  'manage/ConditionalLink/ConditionalLink': own('links', 'ConditionalLink'),
  'manage/DragDropList/DragDropList': own('DragDropList'),
  'manage/Form/BlockDataForm': editing('BlockDataForm'),
  'manage/Form/BlocksToolbar': own('chrome', 'BroughtByEditor'),
  'manage/Form/Field': own('form-parts', 'Field'),
  'manage/Form/Form': own('form-parts', 'Form'),
  'manage/Form/InlineForm': own('form-parts', 'InlineForm'),
  'manage/Form/ModalForm': own('form-parts', 'ModalForm'),
  'manage/LinkMore/LinkMore': own('links', 'LinkMore'),
  'manage/MaybeWrap/MaybeWrap': own('wrappers', 'MaybeWrap'),
  'manage/Pluggable': {
    ...main('compat/pluggables/Pluggable'),
    ...named(
      'compat/pluggables/Pluggable',
      'createPluggable createPluggableAndPlug Plug Pluggable PluggablesProvider usePluggable',
    ),
  },
  'manage/Sidebar/ObjectBrowser': own('form-parts', 'withObjectBrowser'),
  'manage/Sidebar/Sidebar': own('chrome', 'BroughtByEditor'),
  'manage/Sidebar/SidebarPopup': editing('SidebarPopup'),
  'manage/Sidebar/SidebarPortal': editing('SidebarPortal'),
  'manage/TextLineEdit/TextLineEdit': editing('TextLineEdit'),
  'manage/Toast/Toast': own('wrappers', 'Toast'),
  'manage/Toolbar/Toolbar': own('chrome', 'Toolbar'),
  'manage/UniversalLink/UniversalLink': own('UniversalLink'),
  'manage/Widgets/FormFieldWrapper': own('FormFieldWrapper'),
  'manage/Widgets/ImageWidget': {
    ...widget('ImageWidget'),
    ...named('compat/components/form-parts', 'ImageInput'),
  },
  'manage/Widgets/CheckboxGroupWidget': own('widgets', 'CheckboxGroupWidget'),
  'manage/Widgets/HiddenWidget': own('widgets', 'HiddenWidget'),
  'manage/Widgets/IdWidget': main('forms/widgets/TextWidget'),
  'manage/Widgets/RadioGroupWidget': own('widgets', 'RadioGroupWidget'),
  'manage/Widgets/ReferenceWidget': own('widgets', 'ObjectBrowserWidget'),
  'manage/Widgets/SelectAutoComplete': own('widgets', 'ArrayWidget'),
  'manage/Widgets/TimeWidget': own('widgets', 'TimeWidget'),
  'manage/Widgets/InternalUrlWidget': own('widgets', 'UrlWidget'),
  'manage/Widgets/ObjectBrowserWidget': {
    ...widget('ObjectBrowserWidget'),
    ...named('compat/components/widgets', 'ObjectBrowserWidgetMode'),
  },
  'manage/Widgets/SelectStyling': named(
    'compat/components/select-styling',
    'ClearIndicator customSelectStyles DropdownIndicator MenuList Option selectTheme',
  ),
  'manage/Widgets/SelectUtils': named(
    'compat/helpers/vocabularies',
    'convertValueToVocabQuery normalizeChoices normalizeSingleSelectOption normalizeValue',
  ),
  // Visitors' forms use this one, and it is small.
  'manage/Widgets/TextWidget': main('forms/widgets/TextWidget'),
  'manage/Widgets/WysiwygWidget': editing('WysiwygWidget'),
  ...Object.fromEntries(
    WIDGETS.split(/\s+/).map((name) => [`manage/Widgets/${name}Widget`, widget(`${name}Widget`)]),
  ),
};

/** Below `@plone/volto/components`. */
export const COMPONENTS: ModuleTable = { ...THEME, ...MANAGE, ...BLOCKS, ...THEME_PARTS };

/** What the index of components calls some of them, where that is not the name of their file. */
export const INDEX_NAMES: Exports = Object.fromEntries(
  Object.entries({
    BlockSettingsSchema: 'Block/Schema',
    EditDefaultBlock: 'Block/DefaultEdit',
    ListingBlockBody: 'Listing/ListingBody',
    ViewDefaultBlock: 'Block/DefaultView',
    ViewMapBlock: 'Maps/View',
    ...Object.fromEntries(
      ['Description', 'HTML', 'Image', 'Listing', 'Title', 'ToC', 'Video'].map((block) => [
        `View${block}Block`,
        `${block}/View`,
      ]),
    ),
  }).map(([name, module]) => [name, BLOCKS[`manage/Blocks/${module}`]!.default!]),
);
