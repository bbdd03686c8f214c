import { addonFiles, poFile } from '../support/folder';

const PO = 'locales/de/LC_MESSAGES/volto.po';

/** The project lists a and b, and both need c. Each leaves its mark wherever order matters. */
function marks(name: string, { sheet, translation }: { sheet: string; translation: string }) {
  return {
    [`src/mark.${sheet}`]: {
      css: `.order { content: 'order-${name}'; .nested { color: light-dark(red, blue) } }`,
      less: `@name: 'order-${name}'; .order-${name} { content: @name; width: 6px / 2 }`,
      scss: `$name: 'order-${name}'; .order-${name} { content: $name }`,
    }[sheet],
    'src/customizations/portico-cms/site/frame/Footer.jsx': `
      import { Footer as Before } from 'portico-cms/src/site/frame/Footer';
      export const Footer = () => <><Before /><i className="wrap">${name}</i></>;`,
    'public/who.txt': name,
    [PO]: poFile({ Word: translation }),
  };
}

const loader = (name: string) =>
  `(config) => { (config.settings.trail ??= []).push('${name}'); return config; }`;

const c = {
  ...marks('c', { sheet: 'css', translation: 'X' }),
  'src/index.js': `import './mark.css'; export Badge from './Badge'; export default ${loader('c')};`,
  'src/Badge.jsx': 'export default () => <b>plain badge</b>;',
};

const a = {
  ...marks('a', { sheet: 'less', translation: 'Y' }),
  'src/index.js': `import './mark.less'; import { Panel } from '@org/a/Panel'; import { secret } from './secret.server';
    export const one = ${loader('a:one')}; export const two = ${loader('a:two')};
    export default (config) => {
      config.registerSlotComponent({ slot: 'aboveFooter', name: 'panel', component: Panel });
      if (__SERVER__) config.settings.expressMiddleware.push(secret);
      return (${loader('a')})(config);
    };`,
  'src/secret.server.js': `import os from 'node:os';
    export const secret = (request, response, next) => request.path === '/secret' ? response.send('for the server' + os.EOL) : next();`,
  'src/Panel.js': `import { Badge } from 'c'; import { config, useTranslate } from 'portico-cms'; import dot from './dot.svg';
    import classes from './panel.module.css';
    export function Panel() {
      const t = useTranslate();
      return <p id="panel" className={classes.panel}>{config.settings.trail.join()} {t({ id: 'Word' })} {EXTENDED} <Badge /><img src={dot} alt="" /></p>;
    }`,
  'src/panel.module.css': '.panel { outline-offset: 7px }',
  'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>',
  'locales/volto.pot': `msgid "Word"\nmsgstr ""\n\n#, editor-only\nmsgid "Tool"\nmsgstr ""\n`,
  [PO]: poFile({ Word: 'Y', Tool: 'Redaktionswerkzeug' }),
  'razzle.extend.js': `module.exports = {
    plugins: (defaults) => [...defaults, { modifyWebpackConfig: ({ webpackConfig }) => ({ ...webpackConfig, name: 'extended' }) }],
    modify(config, { dev }, webpack) {
      config.plugins.push(new webpack.DefinePlugin({ EXTENDED: JSON.stringify(config.name + ':' + dev) }));
      return config;
    } };`,
};

const b = {
  ...marks('b', { sheet: 'scss', translation: '' }),
  'package.json': { name: 'b', type: 'module', exports: './src/index.ts', addons: ['c'] },
  'src/index.js': "throw new Error('not the main module');",
  'src/index.ts': `import './mark.scss'; import type { Config } from 'portico-cms';
    export default (config: Config) => { config.settings.navDepth = 3; return (${loader('b')})(config); };`,
  'customizations/c/Badge.tsx': 'export default (_props: object) => <b>shadowed badge</b>;',
};

export const FIXTURE = {
  'package.json': { addons: ['@org/a:two,one', 'b', 'portico-faq:structuredData', 'portico-feed'] },
  ...addonFiles('node_modules/c', { files: c }),
  ...addonFiles('node_modules/@org/a', { addons: ['c'], files: a }),
  ...addonFiles('addons/b', { files: b }),
  ...marks('project', { sheet: 'scss', translation: '' }),
  'src/config.js': `import './mark.scss';
    export default (config) => { config.settings.navDepth = 1; return (${loader('project')})(config); };`,
  'src/customizations/portico-cms/site/frame/Foter.tsx': '',
};
