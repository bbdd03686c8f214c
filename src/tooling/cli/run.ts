import type { Command } from 'commander';

/** Runs the command that this process was started with. A failure is told in its own words, with no stack trace. */
export function runProgram(program: Command): void {
  program.parseAsync().catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  });
}
