export function run(command: string, cwd: string): number;
export function yarnCommand(packageManager: string | undefined, cwd: string): string;
