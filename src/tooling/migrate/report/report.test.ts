import { marked } from 'marked';
import { makeFolder } from '../../../../tests/support/folder';
import { readVoltoProject } from '../volto-project';
import { toMarkdown } from './markdown';
import { settingsFindings } from './settings';
import { porticoText } from './source-text';
import { lacksInWarnings } from './trial';
import { variablesFindings } from './variables';

const portico = porticoText();
const subjects = (findings) => findings.map(({ subject }) => subject);

test('a setting is reported unless Portico or the site reads it', () => {
  const keys = [
    'navDepth',
    'isMultilingual',
    'contentIcons.Page',
    'mine',
    'taken',
    'quoted-one',
    'forgotten',
  ];
  const authors = new Map(keys.map((key) => [`settings.${key}`, ['a module, as it loaded', 'policy:extra']]));
  authors.set('settings.ofTheLayer', ['the Volto layer']);
  const layers = `config.settings.forgotten = 1; use(config.settings.mine, settings.isMultilingual, settings['quoted-one']);
    const { other, taken } = config.settings;`;
  const findings = settingsFindings({ authors, inVain: ['settings.contentIcons'] }, ['policy'], {
    portico,
    layers,
  });
  expect(subjects(findings)).toEqual([
    'settings.isMultilingual',
    'settings.contentIcons',
    'settings.forgotten',
  ]);
  expect(findings[0].advice).toBe(
    'Set by policy. Portico asks the backend whether the site is multilingual.',
  );
});

test('a variable is reported with its places and without its value, unless Portico or the site reads it', () => {
  const root = makeFolder({
    'frontend/package.json': { dependencies: { '@plone/volto': '18' } },
    'frontend/.env': 'export OLD_TOKEN=s3cret\r\nRAZZLE_MINE=1\n# COMMENTED=1\nRAZZLE_API_PATH=x',
    'frontend/Dockerfile': 'ENV RAZZLE_LEGACY_TRAVERSE=1',
    'docker-compose.yml': 'RAZZLE_LEGACY_TRAVERSE: 1\nRAZZLE_INTERNAL_API_PATH: x',
  });
  const findings = variablesFindings(readVoltoProject(root), { portico, layers: 'process.env.RAZZLE_MINE' });
  expect(subjects(findings)).toEqual(['OLD_TOKEN', 'RAZZLE_LEGACY_TRAVERSE']);
  expect(findings[1].advice).toMatch(/^Named in Dockerfile, \.\.\/docker-compose\.yml\. .*\+\+api\+\+/);
  expect(JSON.stringify(findings)).not.toContain('s3cret');
});

test("names from a project's files stay text in the report", () => {
  const findings = [{ subject: 'a`<b>\n# c', advice: 'It imports "<img src=x>", "__grid__" and "[a](b)".' }];
  const html = marked.parse(toMarkdown({ summary: [], sections: [{ title: 'T', findings }] }));
  expect(html.match(/<\w+/g)).toEqual(['<h1', '<h2', '<ul', '<li', '<code']);
});

test('an export that the build missed in a package is put down to the add-on that imports it', () => {
  const site = {
    root: '/site',
    layers: [
      { name: 'look', root: '/site/node_modules/look' },
      { name: 'the project', root: '/site' },
    ],
  };
  const warnings = `./node_modules/look/src/Swatch.tsx 29:61-66
export 'Radio' (imported as 'R') was not found in 'parts' (possible exports: Button)`;
  expect(lacksInWarnings(warnings, site)).toMatchObject([
    { owner: 'look', file: 'src/Swatch.tsx', message: expect.stringContaining('"Radio" of "parts"') },
  ]);
});
