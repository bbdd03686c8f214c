/**
 * Packages that Volto add-ons import without declaring them. Like all else they are bundled, and only where an
 * add-on imports them, so a site gets them through `portico-tools` and production never installs them.
 */
export const HOST_PACKAGES: string[] = [
  'classnames',
  'github-slugger',
  'hoist-non-react-statics',
  'lodash',
  'lodash-move',
  'moment',
  'promise-file-reader',
  'prop-types',
  'query-string',
  'rc-time-picker',
  'react-animate-height',
  'react-dates',
  'react-dropzone',
  'react-image-gallery',
  'react-portal',
  'react-resize-detector',
  'react-select',
  'react-transition-group',
  'redraft',
  'semantic-ui-css',
  'semantic-ui-less',
  'semantic-ui-react',
  'universal-cookie',
  'use-deep-compare-effect',
  'uuid',
];

/** Packages of Volto 18 that a site adds when it needs them, where the latest version is not what add-ons expect. */
export const OTHER_PACKAGES: Record<string, string> = {
  '@dnd-kit/core': '6',
  '@dnd-kit/sortable': '7',
  '@dnd-kit/utilities': '3',
  filesize: '6',
  'linkify-it': '3',
  'pretty-bytes': '5',
  'react-dnd': '5',
  'react-dnd-html5-backend': '5',
  'react-medium-image-zoom': '3',
  'react-select-async-paginate': '0.5',
  'react-simple-code-editor': '0.7',
};

/** The names that `injectLazyLibs` knows without being told, and the module of each. */
export const LAZY_LIBRARIES: Record<string, string> = {
  diffLib: 'diff',
  dndKitCore: '@dnd-kit/core',
  dndKitSortable: '@dnd-kit/sortable',
  dndKitUtilities: '@dnd-kit/utilities',
  moment: 'moment',
  prettierParserHtml: 'prettier/plugins/html',
  prettierStandalone: 'prettier/standalone',
  prismCore: 'prismjs/components/prism-core',
  reactBeautifulDnd: 'react-beautiful-dnd',
  reactDates: 'react-dates',
  reactDnd: 'react-dnd',
  reactDndHtml5Backend: 'react-dnd-html5-backend',
  reactSelect: 'react-select',
  reactSelectAsync: 'react-select/async',
  reactSelectAsyncCreateable: 'react-select/async-creatable',
  reactSelectAsyncPaginate: 'react-select-async-paginate',
  reactSelectCreateable: 'react-select/creatable',
  reactSortableHOC: 'react-sortable-hoc',
  reactVirtualized: 'react-virtualized',
  rrule: 'rrule',
  toastify: 'react-toastify',
};
