import path from 'node:path';
import type { Compiler } from 'webpack';
import { writeText } from '../../files/text';
import { PACKAGES_FILE } from '../package-bundles';

/** Writes the files of each named chunk to `chunks.json`, from which the server makes a page's tags. */
export class ChunksPlugin {
  constructor(private readonly outDir: string) {}

  apply(compiler: Compiler): void {
    compiler.hooks.afterEmit.tap('ChunksPlugin', (compilation) => {
      const entries = [...compilation.namedChunkGroups].map(([name, group]) => {
        const packages = group.isInitial() && compilation.getAsset(PACKAGES_FILE) ? [PACKAGES_FILE] : [];
        const files = [...packages, ...group.getFiles()].filter((file) => !file.includes('.hot-update.'));
        return [
          name,
          {
            js: files.filter((file) => file.endsWith('.js')),
            css: files.filter((file) => file.endsWith('.css')),
          },
        ];
      });
      writeText(path.join(this.outDir, 'chunks.json'), JSON.stringify(Object.fromEntries(entries)));
    });
  }
}
