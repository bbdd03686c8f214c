import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { listFiles } from '../../src/tooling/files/paths';
import { describeDiagnostics, readTsConfig } from '../../src/tooling/pack/types';
import { PACKAGE_ROOT } from '../../src/tooling/package-root';

const FENCE = /^ *```(tsx?|typescript)\b.*\n([^]*?)^ *```/gm;

/**
 * Each example is a module. One that starts with a comment such as `// src/View.tsx` has that name, so that others
 * on its page can import it. Blank lines in front make an error's line that of the page.
 */
function examplesIn(page: string, text: string): Array<[string, string]> {
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: code, index }, number) => {
    const name =
      /^ *\/\/ ([\w./-]+\.tsx?)\n/.exec(code)?.[1] ?? `example.${language === 'tsx' ? 'tsx' : 'ts'}`;
    const lines = '\n'.repeat(text.slice(0, index).split('\n').length);
    return [
      path.join(`${page}.examples`, name.replace(/^example/, `example-${number + 1}`)),
      `${lines}${code}\nexport {};`,
    ];
  });
}

function typeErrors(examples: Map<string, string>) {
  const { fileNames, options } = readTsConfig();
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  Object.assign(host, {
    readFile: (file) => examples.get(file) ?? readFile(file),
    fileExists: (file) => examples.has(file) || fileExists(file),
    directoryExists: (folder) => folder.includes('.examples') || ts.sys.directoryExists(folder),
  });
  const program = ts.createProgram(
    [...fileNames, ...examples.keys()],
    { ...options, types: [...options.types, 'jest'] },
    host,
  );
  return new Map(
    [...examples.keys()].map((name) => {
      const file = program.getSourceFile(name);
      return [
        name,
        describeDiagnostics([
          ...program.getSyntacticDiagnostics(file),
          ...program.getSemanticDiagnostics(file),
        ]),
      ];
    }),
  );
}

test("the manual's TypeScript examples type-check, and a wrong one would not", () => {
  const pages = [
    ...listFiles(path.join(PACKAGE_ROOT, 'docs')),
    ...ts.sys.readDirectory(PACKAGE_ROOT, ['.md'], [], [], 1),
  ];
  const examples = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => examplesIn(page, readFileSync(page, 'utf8')));
  const [wrong] = examplesIn(
    path.join(PACKAGE_ROOT, 'wrong.md'),
    "```ts\nimport { config } from 'portico-cms';\nconfig.settings.navDepth = 'deep';\n```",
  );
  const errors = typeErrors(new Map([...examples, wrong]));

  expect(errors.get(wrong[0])).toContain("'string' is not assignable to type 'number'");
  expect(examples.length).toBeGreaterThan(0);
  expect(examples.map(([name]) => errors.get(name)).join('')).toBe('');
}, 240_000);
