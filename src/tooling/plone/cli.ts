import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { installPlone } from './install';
import { parseOptions, USAGE } from './options';

async function main(): Promise<number> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  const python = installPlone(options);
  const child = spawn(python, [path.join(__dirname, 'serve.py'), JSON.stringify(options)], {
    // The child watches its input, and so ends with this process even if that is killed outright.
    stdio: ['pipe', 'inherit', 'inherit'],
    // Without cached bytecode, every start compiles all of Plone again.
    env: { ...process.env, PYTHONDONTWRITEBYTECODE: '', PYTHONUNBUFFERED: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill('SIGTERM'));
  const [code] = (await once(child, 'exit')) as [number | null];
  return code ?? 1;
}

main().then(
  (code) => process.exit(code),
  (error: Error) => {
    console.error(error.message);
    process.exit(1);
  },
);
