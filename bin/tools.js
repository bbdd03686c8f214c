// Finds the build tools. In a site they are dependencies of the package `portico-tools`, and a package manager puts
// them below that package wherever something else wants another version. Portico's tooling must still get these.
const Module = require('node:module');
const path = require('node:path');

const TOOLING = path.join(__dirname, '../src/tooling') + path.sep;

/** The `package.json` of `portico-tools`. A checkout has none, nor has a site that lists each tool itself. */
function findTools() {
  try {
    return require.resolve('portico-tools/package.json');
  } catch {
    return undefined;
  }
}

/** From now on, a tool that Portico's tooling names is looked for as if `portico-tools` had named it. */
function resolveToolsFrom(manifest) {
  const names = Object.keys(require(manifest).dependencies);
  const tools = require.cache[manifest];
  const resolve = Module._resolveFilename;
  Module._resolveFilename = (request, parent, ...rest) => {
    const isTool =
      parent?.filename?.startsWith(TOOLING) && names.some((name) => `${request}/`.startsWith(`${name}/`));
    return resolve(request, isTool ? tools : parent, ...rest);
  };
}

const manifest = findTools();
if (manifest) resolveToolsFrom(manifest);
