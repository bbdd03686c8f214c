import type { Layer } from '../../addons/layer';
import { relativePath } from '../../files/paths';
import { stylesOf } from '../graph';
import { remixSheetsFor } from '../icons/remix';
import { shadowedBy } from '../shadows';
import { sheetOf, sheetsForClasses } from '../styles/semantic';
import { splitOffEditing } from './editing';
import { rewriteImports } from './imports';
import { nameLoadables, supplyLazyLibraries } from './loadables';
import { exportAsOriginal } from './shadow';
import { quote, readSource, type Source } from './source';

export interface Transformed {
  code: string;
  /** One sentence for each import that Portico does not have. */
  lacks: string[];
  requests: string[];
  names: Source['names'];
}

/** Markup may use Semantic's classes without its components, and icon classes without their font. */
function supplySheets(source: Source): void {
  const sheets = new Set<string>();
  function read(text: string): void {
    for (const sheet of [...sheetsForClasses(text).map(sheetOf), ...remixSheetsFor(text)]) sheets.add(sheet);
  }
  source.program.traverse({
    StringLiteral: ({ node }) => read(node.value),
    TemplateElement: ({ node }) => read(node.value.raw),
  });
  for (const sheet of sheets) source.out.append(`\nimport ${quote(sheet)};`);
}

/** Turns a file that was written for Volto into one that is written for Portico. Lines keep their numbers. */
export function transform(text: string, file: string, owner: Layer): Transformed {
  const source = readSource(text, file, owner);
  const shadowed = shadowedBy(owner, file);
  // CommonJS stays CommonJS: an added import would take `module.exports` away.
  const isModule = source.program.node.sourceType === 'module';
  splitOffEditing(source);
  nameLoadables(source);
  supplyLazyLibraries(source);
  rewriteImports(source, shadowed?.default);
  if (isModule) supplySheets(source);
  if (isModule && shadowed) exportAsOriginal(source, shadowed);
  // A view may count on a sheet that only the editing code imports.
  if (isModule && file === owner.entry)
    for (const sheet of stylesOf(owner)) source.out.append(`\nimport ${quote(sheet)};`);
  const where = `${owner.name} imports, in ${relativePath(owner.root, file)},`;
  return {
    code: source.out.toString(),
    lacks: [...new Set(source.lacks)].map((lack) => `${where} ${lack}, which Portico does not have.`),
    requests: [...source.requests],
    names: source.names,
  };
}
