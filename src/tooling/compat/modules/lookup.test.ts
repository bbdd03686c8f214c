import { readFileSync } from 'node:fs';
import { findModule } from '../../files/paths';
import { HOST_PACKAGES } from '../host-packages';
import { drawIcon } from '../icons/assets';
import { ICON_NAMES } from '../icons/names';
import { parseProgram } from '../transform/source';
import { exportsOf, fileOf, MODULES } from './lookup';

function namesExportedBy(file: string): string[] {
  return parseProgram(readFileSync(file, 'utf8'), file).program.body.flatMap((node: any) => {
    if (node.type === 'ExportDefaultDeclaration') return ['default'];
    if (node.type !== 'ExportNamedDeclaration') return [];
    const declared = node.declaration?.declarations ?? (node.declaration ? [node.declaration] : []);
    return [...declared.map(({ id }) => id.name), ...node.specifiers.map(({ exported }) => exported.name)];
  });
}

test('every entry of the table names an export that exists', () => {
  const targets = Object.values(MODULES)
    .flatMap((exports) => Object.values(exports))
    .flatMap((target) => (target.original ? [target, target.original] : [target]));
  const files = new Map([...new Set(targets.map(fileOf))].map((base) => [base, findModule(base)]));
  const names = new Map([...files].map(([base, file]) => [base, file ? namesExportedBy(file) : []]));
  expect(targets.length).toBeGreaterThan(250);
  expect(targets.filter((target) => !names.get(fileOf(target))!.includes(target.name))).toEqual([]);
});

test.each([
  ['@plone/volto/helpers//Extensions', 'withBlockExtensions'],
  ['@plone/volto/helpers/', 'flattenToAppURL'],
  ['@plone/volto/helpers/Utils/Utils.jsx', 'difference'],
  ['@plone/volto/components/index.js', 'Icon'],
  ['@plone/volto/components/manage/Form', 'BlockDataForm'],
  ['@plone/volto/actions', 'getContent'],
  ['@plone/volto-slate/blocks/Text', 'TextBlockView'],
])('%s has %s', (request, name) => {
  expect(exportsOf(request)).toHaveProperty(name);
});

test('the index of components means the view of a listing page by ListingView', () => {
  expect(exportsOf('@plone/volto/components')!.ListingView.file).toBe('site/views/ListingView');
});

test('every icon name is drawn by Lucide', () => {
  expect(Object.keys(ICON_NAMES).filter((name) => !drawIcon(name)?.content.includes('<'))).toEqual([]);
});

test('the host packages are installed for the build, and not in production', () => {
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(HOST_PACKAGES.filter((name) => !devDependencies[name] || dependencies[name])).toEqual([]);
});
