import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { isRecord, readSource } from '../files/json';
import { isFile } from '../files/paths';

/** What `volto.config.js` exports. */
export interface VoltoConfig {
  /** Undefined where the project has no such file. */
  file?: string;
  /** These load after those in `package.json`. */
  addons: string[];
  theme?: string;
}

const NAMES = ['registry', 'volto'].flatMap((stem) =>
  ['js', 'cjs', 'mjs', 'ts'].map((extension) => `${stem}.config.${extension}`),
);

function findConfig(root: string, variables: NodeJS.ProcessEnv): string | undefined {
  const variable = ['VOLTOCONFIG', 'REGISTRYCONFIG'].find((name) => variables[name]);
  if (!variable) return NAMES.map((name) => path.join(root, name)).find(isFile);
  const file = path.resolve(root, variables[variable] ?? '');
  // Volto falls back silently, and then builds a site without its add-ons.
  if (!isFile(file)) throw new Error(`${variable} names ${file}, which is not a file.`);
  return file;
}

/** Runs a module that may be CommonJS, an ES module or TypeScript, whatever `type` its package declares. */
function evaluate(file: string): unknown {
  const loader = file.endsWith('.ts') ? 'ts' : 'js';
  const module = { exports: {} as Record<string, unknown> };
  const scope = {
    module,
    exports: module.exports,
    require: createRequire(file),
    process,
    __filename: file,
    __dirname: path.dirname(file),
  };
  try {
    const { code } = transformSync(readSource(file), { loader, format: 'cjs', sourcefile: file });
    compileFunction(code, Object.keys(scope), { filename: file })(...Object.values(scope));
  } catch (cause) {
    throw new Error(`${file} could not be run: ${(cause as Error).message}`, { cause });
  }
  return module.exports?.default ?? module.exports;
}

/** Reads the file that `VOLTOCONFIG` names, or else the project's `volto.config.js`. */
export function readVoltoConfig(root: string, variables = process.env): VoltoConfig {
  const file = findConfig(root, variables);
  if (!file) return { addons: [] };
  const exported = evaluate(file);
  if (!isRecord(exported)) throw new Error(`${file} must export an object with "addons" and "theme".`);
  const addons = exported.addons ?? [];
  const theme = exported.theme || undefined;
  if (!Array.isArray(addons) || addons.some((item) => typeof item !== 'string')) {
    throw new Error(`"addons" in ${file} must be a list of strings.`);
  }
  if (theme !== undefined && typeof theme !== 'string') {
    throw new Error(`"theme" in ${file} must be the name of an add-on.`);
  }
  return { file, addons, theme };
}
