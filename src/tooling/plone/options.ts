import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

export const USAGE = `Usage: yarn plone [options]

Installs Plone, creates the site /Plone (admin, password admin) and serves it on 127.0.0.1.

  --port N         Where to listen: 8080 by default, 0 for any free port
  --dir DIR        Where the installation and its database are kept: .plone by default
  --venv DIR       Use this Python environment, which has Plone, as it is
  --fresh          Delete the database first
  --import DIR     Load an export, in plone.exportimport's format, into /Plone
  --multilingual   Also create /Multilingual, a site in English and German
  --with PACKAGE   Also install this Python package (repeatable)
  --profile NAME   Apply this profile to /Plone, such as my.addon:default (repeatable)
  --no-serve       Prepare everything, then exit
`;

export interface Options {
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
      port: { type: 'string', default: '8080' },
      dir: { type: 'string', default: '.plone' },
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
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535)
    throw new Error(`--port takes a number from 0 to 65535, not "${values.port}".`);
  if (values.venv && values.with.length > 0)
    throw new Error('--venv uses an environment as it is, so it cannot be combined with --with.');
  if (values.import && !existsSync(path.join(values.import, 'content', '__metadata__.json')))
    throw new Error(`${values.import} is not an export: it has no content/__metadata__.json.`);
  return {
    port: Number(values.port),
    dir: path.resolve(values.dir),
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
