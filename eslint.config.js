const js = require('@eslint/js');
const { importX } = require('eslint-plugin-import-x');
const reactHooks = require('eslint-plugin-react-hooks');
const globals = require('globals');
const { createImportResolver } = require('portico-cms/eslint');
const typescript = require('typescript-eslint');

/** A folder of src/ imports only from rows above its own. docs/architecture.md says what each is for. */
const LAYERS = [
  ['registry'],
  ['api'],
  ['store'],
  ['i18n'],
  ['rendering'],
  ['code-splitting'],
  ['async-connect'],
  ['router'],
  ['ui'],
  ['content'],
  ['forms'],
  ['editor'],
  ['blocks'],
  ['site'],
  ['manage'],
  ['config'],
  ['server', 'compat'],
  ['entry'],
];
const FRONTEND = LAYERS.flat();

function zone(folder, forbidden, message) {
  // The REST API's types are shared by all.
  const from = forbidden.map((name) => (name === 'api' ? './src/api/!(types)' : `./src/${name}/**`));
  return { target: `./src/${folder}/**`, from, message };
}

const zones = [
  ...LAYERS.slice(0, -1).flatMap((row, index) =>
    row.map((folder) =>
      zone(
        folder,
        [...LAYERS.slice(index).flat(), 'backend', 'tooling'].filter((other) => other !== folder),
        'A folder imports only from the layers above it.',
      ),
    ),
  ),
  ...['calendar', 'photos'].map((folder) =>
    zone(
      folder,
      [...FRONTEND, 'backend', 'tooling'],
      'Frontend and backend share this folder, so it imports neither.',
    ),
  ),
  zone(
    'backend',
    [...FRONTEND, 'tooling'],
    'The backend shares only the API’s types, calendar/ and photos/ with the frontend.',
  ),
];

const TESTS = ['**/*.test.*', 'tests/**'];

module.exports = typescript.config(
  { ignores: ['**/build/', '**/dist/', 'var/', '**/.plone/', '**/.cache/', '**/.yarn/', '**/test-results/'] },
  { ignores: ['tests/package/fixtures/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'react-hooks': reactHooks, 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/ignore': ['node_modules'],
      'import-x/resolver-next': [createImportResolver(__dirname)],
    },
    rules: {
      eqeqeq: ['error', 'smart'],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'addons/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true, allowUnsafeDynamicCyclicDependency: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['src/{forms,editor,blocks,site,manage}/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ImportSpecifier[imported.name='messageOf'], MemberExpression[property.name='message']:matches([object.name='error'], [object.property.name='error'])",
          message: 'An error’s own text is for logs. Show explainError(error, t).',
        },
      ],
    },
  },
  { files: ['addons/**'], rules: { 'import-x/no-unresolved': 'error' } },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: TESTS,
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
