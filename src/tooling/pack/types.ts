import { appendFileSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { MOVED } from '../addons/moved';
import { readJson } from '../files/json';
import { listFiles, relativePath } from '../files/paths';
import { PACKAGE_ROOT, PACKAGE_SRC } from '../package-root';

const NOT_FOR_SITES = /^(backend|compat|tooling)\//;

export function readTsConfig(): ts.ParsedCommandLine {
  return ts.parseJsonConfigFileContent(
    readJson(path.join(PACKAGE_ROOT, 'tsconfig.json')),
    ts.sys,
    PACKAGE_ROOT,
  );
}

export function describeDiagnostics(diagnostics: readonly ts.Diagnostic[]): string {
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}));
}

/** Gives each moved module a declaration at its old path too. */
function emitForwarders(outDir: string): void {
  for (const [from, to] of Object.entries(MOVED)) {
    if (NOT_FOR_SITES.test(to) || to.endsWith('.css')) continue;
    const file = path.join(outDir, `${from}.d.ts`);
    const request = `./${relativePath(path.dirname(file), path.join(outDir, to))}`;
    const hasDefault = /^export default /m.test(readFileSync(path.join(outDir, `${to}.d.ts`), 'utf8'));
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(
      file,
      `export * from '${request}';\n${hasDefault ? `export { default } from '${request}';\n` : ''}`,
    );
  }
}

/** Writes the frontend's declarations, so that a site's compiler need not check Portico's source. */
export function emitTypes(outDir: string): void {
  const { fileNames, options } = readTsConfig();
  const sources = fileNames.filter((file) => {
    const name = relativePath(PACKAGE_SRC, file);
    return !name.startsWith('..') && !NOT_FOR_SITES.test(name);
  });
  rmSync(outDir, { recursive: true, force: true });
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const { diagnostics } = ts
    .createProgram(sources, { ...options, ...emitting, rootDir: PACKAGE_SRC, outDir })
    .emit();
  if (diagnostics.length > 0) throw new Error(describeDiagnostics(diagnostics));
  emitForwarders(outDir);

  // Modules add their settings and slices by augmentation, which counts only where something imports them.
  const entry = path.join(outDir, 'entry');
  const augmenting = listFiles(outDir).filter((file) =>
    /^declare (module|global) /m.test(readFileSync(file, 'utf8')),
  );
  copyFileSync(path.join(PACKAGE_SRC, 'globals.d.ts'), path.join(outDir, 'globals.d.ts'));
  const imports = [...augmenting, path.join(outDir, 'globals.d.ts')]
    .filter((file) => !NOT_FOR_SITES.test(relativePath(outDir, file)))
    .map((file) => `import '${relativePath(entry, file).replace(/\.d\.ts$/, '')}';\n`);
  appendFileSync(path.join(entry, 'index.d.ts'), imports.join(''));
}
