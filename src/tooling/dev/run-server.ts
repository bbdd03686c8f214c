import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';
import type { Compiler } from 'webpack';
import { PACKAGES_FILE } from '../razzle/package-bundles';
import { RESTART_CODE, RESTART_MESSAGE, UPDATE_MESSAGE } from './hot-messages';

const NAME = 'RunServerPlugin';

/**
 * Runs the server and sends it each edit. Razzle's own plugin drops an update that arrives during another, and
 * after one that cannot be applied it leaves the server down until the next edit.
 */
export class RunServerPlugin {
  private server?: ChildProcess;

  private start(script: string): void {
    const inspect = process.env.INSPECT_BRK || process.env.INSPECT;
    const execArgv = ['--enable-source-maps', ...(inspect ? [inspect] : [])];
    this.server = fork(script, { execArgv, stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
    this.server.on('exit', (code) => {
      this.server = undefined;
      if (code === RESTART_CODE) this.start(script);
      else if (code) console.error('The server has stopped. It starts again with the next edit.');
    });
  }

  apply(compiler: Compiler): void {
    compiler.hooks.done.tap(NAME, (stats) => {
      if (stats.hasErrors()) return;
      const message = stats.compilation.emittedAssets.has(PACKAGES_FILE) ? RESTART_MESSAGE : UPDATE_MESSAGE;
      // Sending fails only to a server that is ending, and the next one starts on the new code.
      if (this.server) this.server.send(message, () => {});
      else this.start(path.join(compiler.outputPath, 'server.js'));
    });
    compiler.hooks.watchClose.tap(NAME, () => void this.server?.kill());
  }
}
