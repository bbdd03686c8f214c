import path from 'node:path';
import { build } from 'esbuild';
import { PACKAGE_SRC, STANDALONE_SCRIPT } from '../package-root';

/** Writes `portico create site`, `migrate` and `upgrade` into a package, as one script that needs only Node. */
export async function bundleStandalone(packageRoot: string): Promise<void> {
  await build({
    entryPoints: [path.join(PACKAGE_SRC, 'tooling/cli/standalone.ts')],
    outfile: path.join(packageRoot, STANDALONE_SCRIPT),
    bundle: true,
    platform: 'node',
    target: 'node20',
    // The `main` of jsonc-parser loads its own files in a way that no bundler can follow.
    mainFields: ['module', 'main'],
    logLevel: 'warning',
  });
}
