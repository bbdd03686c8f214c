import type { Compiler } from 'webpack';
import { describeProblems } from '../razzle/problems';

/** Prints the outcome of each compilation. */
export class ReportPlugin {
  constructor(private readonly side: 'browser' | 'server') {}

  apply(compiler: Compiler): void {
    compiler.options.infrastructureLogging = { ...compiler.options.infrastructureLogging, level: 'warn' };
    compiler.hooks.done.tap('ReportPlugin', (stats) => {
      if (stats.hasWarnings()) console.warn(describeProblems(stats, 'warnings'));
      if (stats.hasErrors())
        console.error(`The ${this.side}'s code has errors.\n${describeProblems(stats, 'errors')}`);
      else console.log(`Compiled for the ${this.side} in ${stats.endTime - stats.startTime} ms.`);
    });
  }
}
