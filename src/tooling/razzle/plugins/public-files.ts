import { cpSync, existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import type { Compiler } from 'webpack';

/**
 * Copies each layer's `public/` over that of the layers before it. copy-webpack-plugin would hold every file in memory,
 * and add about 0.2 s of CPU to a build, or 0.6 s with 100 MB of files.
 */
export class PublicFilesPlugin {
  constructor(
    private readonly roots: string[],
    private readonly target: string,
  ) {}

  apply(compiler: Compiler): void {
    const folders = this.roots.map((root) => path.join(root, 'public')).filter(existsSync);
    compiler.hooks.afterCompile.tap('PublicFilesPlugin', (compilation) => {
      if (compilation.compiler === compiler) compilation.contextDependencies.addAll(folders);
    });
    compiler.hooks.done.tap('PublicFilesPlugin', () => {
      mkdirSync(this.target, { recursive: true });
      for (const folder of folders) cpSync(folder, this.target, { recursive: true, dereference: true });
    });
  }
}
