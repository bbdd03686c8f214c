// Two small Volto projects, one of each layout, with one use of each thing that a migration must carry over.
import { poFile } from '../support/folder';

const BLOCKS = 'src/customizations/volto/components/manage/Blocks';

const under = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

export const COOKIEPLONE = under('frontend', {
  'package.json': {
    name: 'harbour-dev',
    scripts: { build: 'VOLTOCONFIG=$(pwd)/volto.config.js pnpm --filter @plone/volto build' },
    dependencies: { '@plone/volto': 'workspace:*', 'volto-harbour': 'workspace:*' },
    pnpm: { overrides: { 'react-refresh': '0.14.0' } },
  },
  'volto.config.js': "module.exports = { addons: ['volto-harbour'], theme: '' };",
  'pnpm-workspace.yaml': "packages:\n  - 'core/packages/*'\n  - 'packages/*'\n",
  'pnpm-lock.yaml': `importers:
  core/packages/volto:
    dependencies:
      is-url:
        specifier: 1.2.4
        version: 1.2.4
`,
  'mrs.developer.json': { core: { output: './', package: '@plone/volto', url: 'unused', tag: '18.1.0' } },
  '.env': 'RAZZLE_LEGACY_TRAVERSE=1\n',
  'public/harbour.txt': 'From the project',
  ...under('packages/volto-tides', {
    'package.json': { name: 'volto-tides', main: 'src/index.js' },
    'src/index.js': "export default (config) => ((config.settings.berths = ['tides']), config);",
  }),
  ...under('packages/volto-harbour', {
    'package.json': {
      name: 'volto-harbour',
      main: 'src/index.js',
      keywords: ['volto-addon'],
      addons: ['volto-tides'],
      dependencies: { 'volto-tides': 'workspace:*' },
    },
    'razzle.extend.js': `module.exports = {
      plugins: (plugins) => plugins,
      modify(config, _env, webpack) {
        config.plugins.push(new webpack.DefinePlugin({ __HARBOUR__: '"extended"' }));
        return config;
      },
    };`,
    'locales/de/LC_MESSAGES/volto.po': poFile({ Berth: 'Liegeplatz' }),
    'src/index.js': `import { Berth, Chart } from './blocks';
      export default function applyConfig(config) {
        config.settings.berths.push('harbour');
        config.settings.isMultilingual = false;
        config.blocks.blocksConfig.berth = { id: 'berth', title: 'Berth', view: Berth, edit: Berth };
        config.blocks.blocksConfig.chart = { id: 'chart', title: 'Chart', view: Chart, edit: Chart };
        return config;
      }`,
    'src/blocks.jsx': `import isUrl from 'is-url';
      import { FormattedMessage } from 'react-intl';
      import config from '@plone/volto/registry';
      import ContentsItem from '@plone/volto/components/manage/Contents/ContentsItem';
      export const Berth = () => (
        <p>
          <FormattedMessage id="Berth" defaultMessage="Berth" />
          {[':', config.settings.berths, __HARBOUR__, isUrl('https://harbour.test')].join(' ')}
        </p>
      );
      export const Chart = () => <ContentsItem />;`,
    [`${BLOCKS}/Search/components/SearchDetails.jsx`]:
      'export default ({ total }) => <p>{`Hauled in ${total}`}</p>;',
    [`${BLOCKS}/Video/schema.js`]: `import Original from '@plone/volto-original/components/manage/Blocks/Video/schema';
      export const VideoBlockSchema = (props) => {
        const schema = Original(props);
        schema.properties.skipper = { title: 'Skipper' };
        schema.fieldsets[0].fields.push('skipper');
        return schema;
      };`,
    [`${BLOCKS}/Maps/Edit.jsx`]: `export default ({ block, data, onChangeBlock }) => (
      <button type="button" onClick={() => onChangeBlock(block, Object.assign(data, { title: 'Anchored' }))}>
        Drop anchor
      </button>
    );`,
    'src/customizations/volto/helpers/Url/Url.js': 'export {};',
  }),
});

export const OLDER_LAYOUT = {
  'package.json': { name: 'orchard', addons: ['volto-crates'], dependencies: { '@plone/volto': '16.34.1' } },
  'jsconfig.json': {
    compilerOptions: { baseUrl: 'src', paths: { 'volto-crates': ['addons/volto-crates/src'] } },
  },
  'razzle.config.js': "module.exports = require('@plone/volto/razzle.config');",
  'src/index.js': "import start from '@plone/volto/start-server'; start();",
  'src/addons/volto-crates/package.json': { name: 'volto-crates', main: 'src/index.js' },
  'src/addons/volto-crates/src/index.js':
    "export const CRATES = 'crates'; export default (config) => config;",
  'src/config.js': `import '@plone/volto/config';
    import createLinkPlugin from '@plone/volto/components/manage/AnchorPlugin';
    const { LinkButton } = createLinkPlugin();
    export default function applyConfig(config) {
      config.settings.richtextEditorSettings = () => ({ buttons: [LinkButton] });
      return config;
    }`,
  'src/reducers/index.js': `import defaultReducers from '@plone/volto/reducers';
    export default { ...defaultReducers, harvest: (state = 12) => state };`,
  'src/routes.js': `import { App } from '@plone/volto/components';
    import { defaultRoutes } from '@plone/volto/routes';
    import config from '@plone/volto/registry';
    import Harvest from '~/components/Harvest';
    const routes = [{ path: '/harvest', component: Harvest }, ...config.addonRoutes, ...defaultRoutes];
    export default [{ path: '/', component: App, routes }];`,
  'src/constants.js': "export const FRUIT = 'pears';",
  'src/components/Harvest.jsx': `import { useSelector } from 'react-redux';
    import { CRATES } from 'volto-crates';
    import { FRUIT } from '@package/constants';
    export default () => <h1>{[useSelector((state) => state.harvest), CRATES, 'of', FRUIT].join(' ')}</h1>;`,
  'src/customizations/components/theme/Footer/Footer.jsx': `import { Segment } from 'semantic-ui-react';
    import { FRUIT } from '@root/constants';
    export default () => <Segment id="footer"><a className="ui primary button" href="/">{FRUIT}</a></Segment>;`,
  'src/theme.js': `import 'semantic-ui-less/semantic.less';
    import '@plone/volto/../theme/themes/pastanaga/extras/extras.less';`,
  'theme/theme.config': [
    ...`site reset button container divider flag header icon image input label list loader placeholder rail reveal
      segment step breadcrumb form grid menu message table accordion checkbox dimmer dropdown embed modal nag popup
      progress rating search shape sidebar sticky tab transition ad card comment feed item statistic main custom`
      .split(/\s+/)
      .map((element) => `@${element}: 'pastanaga';`),
    "@themesFolder: '../../node_modules/@plone/volto/theme/themes';",
    "@siteFolder: '../../theme';",
    "@import (multiple) '~semantic-ui-less/theme.less';",
    "@fontPath: '../../@{theme}/assets/fonts';",
  ].join('\n'),
  'theme/globals/site.variables': '@primaryColor: #336600;',
  'theme/elements/segment.overrides': '#footer { border-top: 7px solid @primaryColor; }',
  'theme/extras/custom.overrides':
    ".documentFirstHeading { color: @primaryColor; background: url('leaf.svg'); }",
  'theme/extras/leaf.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
};
