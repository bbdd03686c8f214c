import { cpSync, existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import type { Compiler } from 'webpack';

/** Copies each layer's `public/` over that of the layers before it. */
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
