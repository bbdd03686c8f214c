import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Options } from './options';
import { requirementsOf } from './releases';

const PYTHON_CHECK = 'import sys; sys.exit(sys.version_info < (3, 11))';

const pythonOf = (venv: string): string =>
  path.join(venv, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');

function run(command: string, args: string[], failure: string): void {
  if (spawnSync(command, args, { stdio: 'inherit' }).status !== 0) throw new Error(failure);
}

/** Gives the interpreter of an environment with Plone, and installs one unless it is up to date. */
export function installPlone({ dir, venv: given, packages, release }: Options): string {
  if (given) {
    if (!existsSync(pythonOf(given))) throw new Error(`${given} is not a Python environment.`);
    return pythonOf(given);
  }

  const venv = path.join(dir, 'venv');
  const python = pythonOf(venv);
  const stamp = path.join(venv, 'installed.txt');
  const requirements = requirementsOf(release);
  const wanted = [readFileSync(requirements, 'utf8'), ...packages.toSorted()].join('\n');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return python;

  console.log(`Installing Plone ${release} into ${venv}`);
  const system = process.env.PYTHON ?? 'python3';
  run(system, ['-c', PYTHON_CHECK], 'Plone needs Python 3.11 or later, as python3 or named by PYTHON.');
  // Plone loads every add-on that it finds, so those of an earlier run must go.
  rmSync(venv, { recursive: true, force: true });
  run(system, ['-m', 'venv', venv], 'Python could not make an environment. Is its venv module installed?');
  // uv installs these 250 packages in seconds, where pip takes minutes.
  run(python, ['-m', 'pip', 'install', '--quiet', 'uv'], 'pip could not install uv.');
  run(
    python,
    ['-m', 'uv', 'pip', 'install', '--quiet', '--python', python, '-r', requirements, '--', ...packages],
    'Plone could not be installed.',
  );
  writeFileSync(stamp, wanted);
  return python;
}
