import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { transformSync } from '@swc/core';
import type { Layer } from '../addons/layer';
import { findInstalled } from '../addons/locate';
import { relativePath } from '../files/paths';
import { swcOptions } from '../swc';
import type { SourceMessage } from './message';
import { findShadowSources, findSources, type SourceFiles } from './sources';

type Extracted = Record<string, { defaultMessage?: string; description?: unknown; file: string }>;

const MAY_DECLARE = /Message|\b(t|msg)\(/;

/**
 * A copy that FormatJS can parse. It does not know `export X from`, and of a file that it cannot parse it loses
 * the messages without saying which file that was. The compiler does say.
 */
function parsableCopy(file: string, source: string): { extension: string; code: string } {
  const extension = path.extname(file);
  const { code } = transformSync(source, {
    ...swcOptions(extension, { runtime: 'preserve' }),
    filename: file,
  });
  return extension.startsWith('.ts') ? { extension, code: source } : { extension: '.jsx', code };
}

function runFormatJs(folder: string): Extracted {
  const command = path.join(findInstalled('@formatjs/cli', __dirname) ?? '@formatjs/cli', 'bin/formatjs');
  const flags = [
    '--additional-function-names',
    't,msg',
    '--extract-source-location',
    '--preserve-whitespace',
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, 'extract', '*', ...flags], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  // Its other warnings are of ids that are not literals, which is how a marked text is shown.
  if (status !== 0 || stderr.includes('Parse errors')) throw new Error(`FormatJS failed:\n${stderr}`);
  return JSON.parse(stdout) as Extracted;
}

function extractFrom(files: string[], root: string, editorOnly: boolean): SourceMessage[] {
  const folder = mkdtempSync(path.join(tmpdir(), 'portico-i18n-'));
  const originals = new Map<string, string>();
  try {
    for (const file of files) {
      const source = readFileSync(file, 'utf8');
      if (!MAY_DECLARE.test(source)) continue;
      const { extension, code } = parsableCopy(file, source);
      const name = String(originals.size).padStart(6, '0') + extension;
      writeFileSync(path.join(folder, name), code);
      originals.set(name, relativePath(root, file));
    }
    if (originals.size === 0) return [];
    return Object.entries(runFormatJs(folder)).map(([id, { defaultMessage, description, file }]) => ({
      id,
      text: defaultMessage ?? id,
      description: typeof description === 'string' ? description : undefined,
      file: originals.get(path.basename(file)),
      editorOnly,
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A package's messages by id. Those that a shadow repeats from `inherited` are not its own. */
export function extractMessages(
  layer: Layer,
  inherited: ReadonlyMap<string, SourceMessage> = new Map(),
): Map<string, SourceMessage> {
  const extract = ({ visitor, editor }: SourceFiles): SourceMessage[] => [
    ...extractFrom(editor, layer.root, true),
    ...extractFrom(visitor, layer.root, false),
  ];
  const ofShadows = extract(findShadowSources(layer)).filter(({ id }) => !inherited.has(id));
  return new Map([...ofShadows, ...extract(findSources(layer))].map((message) => [message.id, message]));
}
