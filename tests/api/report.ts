import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pino } from 'pino';
import ts from 'typescript';
import manifest from '../../package.json';
import { applyDefaults, createRoutes } from '../../src/config';
import { createApp } from '../../src/server/app';
import { createBackendLink } from '../../src/server/backend-link';
import { readEnvironment } from '../../src/server/environment';
import { createRootReducer } from '../../src/store/create-store';
import { createProgram } from '../../src/tooling/cli/program';
import { listFiles } from '../../src/tooling/files/paths';
import { PACKAGE_ROOT, PACKAGE_SRC } from '../../src/tooling/package-root';

const sources = listFiles(PACKAGE_SRC).filter((file) => /(?<!\.test)\.tsx?$/.test(file));
const found = (pattern: RegExp) => sources.flatMap((file) => readFileSync(file, 'utf8').match(pattern) ?? []);

function exportNames() {
  // Without packages and libraries, which names do not need, this takes a second.
  const options = {
    noResolve: true,
    noLib: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
  };
  const program = ts.createProgram(sources, options);
  const checker = program.getTypeChecker();
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const name = path.posix.join(manifest.name, subpath);
    const entry = path.join(PACKAGE_ROOT, target.default ?? target);
    const module = /bin.\w+\.js$/.test(entry)
      ? path.join(entry, '..', /\.\.\/src[^']+/.exec(readFileSync(entry, 'utf8'))[0])
      : entry;
    const file = program.getSourceFile(module);
    if (!file) return name;
    return checker
      .getExportsOfModule(checker.getSymbolAtLocation(file))
      .map((symbol) => `${name} ${symbol.name}`);
  });
}

function commandLines(command, parent = '') {
  const name = `${parent} ${command.name()}`.trim();
  const operands = command.registeredArguments.map((operand) =>
    operand.required ? ` <${operand.name()}>` : ` [${operand.name()}]`,
  );
  return [
    name + operands.join(''),
    ...command.options.map(({ flags }) => `${name} ${flags}`),
    ...command.commands.filter((child) => !child._hidden).flatMap((child) => commandLines(child, name)),
  ];
}

function expressRoutes(router) {
  return router.stack.flatMap(({ route, handle }) => {
    if (!route) return handle.stack ? expressRoutes(handle) : [];
    return Object.keys(route.methods).flatMap((method) =>
      [route.path].flat().map((at) => `${method.toUpperCase()} ${at}`),
    );
  });
}

function serverRoutes() {
  const app = createApp({
    // The page cache would hide the routes behind it.
    environment: readEnvironment({ PORTICO_CACHE_MB: '0' }),
    link: createBackendLink('http://127.0.0.1'),
    assets: { of: () => ({ js: [], css: [] }), base: () => '/' },
    publicDir: path.join(PACKAGE_ROOT, 'public'),
    logger: pino({ enabled: false }),
  });
  return expressRoutes(app.router);
}

/** Everything by whose name a program can depend on Portico, one name a line. */
export function createReport() {
  const config = applyDefaults();
  const keysOf = (name: string, value: object) => Object.keys(value).map((key) => `${name}.${key}`);
  const sections = {
    Exports: exportNames(),
    Commands: commandLines(createProgram()),
    Variables: [
      ...found(/\b(RAZZLE|PORTICO)_[A-Z_]*[A-Z]\b/g),
      ...found(/(?<=(env|variables)\.)(HOST|PORT|ADDONS)\b/g),
    ],
    'Page routes': createRoutes()[0].routes.flatMap((route) => route.path ?? []),
    'Server routes': serverRoutes(),
    Registry: [
      ...Object.keys(config),
      ...['settings', 'blocks', 'views', 'widgets'].flatMap((name) => keysOf(name, config[name])),
      ...keysOf('blocks.blocksConfig', config.blocks.blocksConfig),
    ],
    Slots: found(/(?<=<SlotRenderer\s+name=")\w+/g),
    State: Object.keys(createRootReducer()(undefined, { type: '' })),
  };
  return Object.entries(sections)
    .map(([title, lines]) => `# ${title}\n${[...new Set(lines)].sort().join('\n')}\n`)
    .join('\n');
}
