/**
 * Runs the reading and editing parts of the contract suite on older releases of Plone, each in a new site:
 * `yarn test:older-plones [RELEASE…]`. The first run installs them.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startProcess } from '../support/process';

const SUPPORTED = ['6.0.15', '6.1.5'];
const PARTS = 'reading search links session writing history locks uploads sharing multilingual'.split(' ');

async function passesOn(release: string): Promise<boolean> {
  console.log(`Starting Plone ${release}`);
  const options = ['--release', release, '--fresh', '--multilingual', '--port', '0'];
  const command = [process.execPath, '--import', 'tsx', 'src/tooling/plone/cli.ts', ...options];
  const plone = await startProcess(command, /Plone is serving at (\S+)\n/);
  const files = PARTS.map((part) => `tests/contract/${part}.test.ts`);
  const jest = spawn(
    process.execPath,
    [require.resolve('jest/bin/jest'), '--config', 'tests/contract/jest.config.js', ...files],
    {
      stdio: 'inherit',
      env: { ...process.env, PLONE_URL: plone.url },
    },
  );
  const [code] = await once(jest, 'exit').finally(plone.stop);
  return code === 0;
}

async function main() {
  const given = process.argv.slice(2);
  const results: string[] = [];
  for (const release of given.length > 0 ? given : SUPPORTED) {
    const passed = await passesOn(release);
    if (!passed) process.exitCode = 1;
    results.push(`Plone ${release}: ${passed ? 'passed' : 'failed'}`);
  }
  console.log(results.join('\n'));
}

void main();
