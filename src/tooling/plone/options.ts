import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { NEWEST_RELEASE, RELEASES } from './releases';

export const USAGE = `Usage: yarn plone [options]

Installs Plone, creates the site /Plone (admin, password admin) and serves it on 127.0.0.1.

  --release N      Which Plone: ${RELEASES.join(', ')}. The newest by default
  --port N         Where to listen: 8080 by default, 0 for any free port
  --dir DIR        Where the installation and its database are kept: .plone by default, or
                   .plone/N for an older release
  --venv DIR       Use this Python environment, which has Plone, as it is
  --fresh          Delete the database first
  --import DIR     Load an export, in plone.exportimport's format, into /Plone
  --multilingual   Also create /Multilingual, a site in English and German
  --with PACKAGE   Also install this Python package (repeatable)
  --profile NAME   Apply this profile to /Plone, such as my.addon:default (repeatable)
  --no-serve       Prepare everything, then exit
`;

export interface Options {
  release: string;
  port: number;
  dir: string;
  venv?: string;
  fresh: boolean;
  importDir?: string;
  multilingual: boolean;
  packages: string[];
  profiles: string[];
  serve: boolean;
  help: boolean;
}

export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      release: { type: 'string', default: NEWEST_RELEASE },
      port: { type: 'string', default: '8080' },
      dir: { type: 'string' },
      venv: { type: 'string' },
      fresh: { type: 'boolean', default: false },
      import: { type: 'string' },
      multilingual: { type: 'boolean', default: false },
      with: { type: 'string', multiple: true, default: [] },
      profile: { type: 'string', multiple: true, default: [] },
      'no-serve': { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  if (!RELEASES.includes(values.release))
    throw new Error(`--release takes one of ${RELEASES.join(', ')}, not "${values.release}".`);
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535)
    throw new Error(`--port takes a number from 0 to 65535, not "${values.port}".`);
  if (values.venv && values.with.length > 0)
    throw new Error('--venv uses an environment as it is, so it cannot be combined with --with.');
  if (values.import && !existsSync(path.join(values.import, 'content', '__metadata__.json')))
    throw new Error(`${values.import} is not an export: it has no content/__metadata__.json.`);
  return {
    release: values.release,
    port: Number(values.port),
    // One release cannot open the database of another without an upgrade.
    dir: path.resolve(
      values.dir ?? (values.release === NEWEST_RELEASE ? '.plone' : `.plone/${values.release}`),
    ),
    venv: values.venv && path.resolve(values.venv),
    fresh: values.fresh,
    importDir: values.import && path.resolve(values.import),
    multilingual: values.multilingual,
    packages: values.with,
    profiles: values.profile,
    serve: !values['no-serve'],
    help: values.help,
  };
}
