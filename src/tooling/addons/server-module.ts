import { createRequire } from 'node:module';
import path from 'node:path';
import { createConfigs, runWebpack } from '../razzle/compile';

/** Compiles a module as a part of the server of the site in this folder, and loads it. Add-ons run only when compiled. */
export async function loadAsServerModule<Module>(file: string): Promise<Module> {
  const outDir = path.join(process.cwd(), '.cache/addons');
  const { server } = await createConfigs({ fast: true, outDir });
  await runWebpack({
    ...server,
    entry: { trace: file },
    cache: false,
    // No lazy part runs here, so none needs compiling.
    module: { ...server.module, parser: { javascript: { import: false } } },
  });
  return createRequire(__filename)(path.join(outDir, 'trace.js')) as Module;
}
