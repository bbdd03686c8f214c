import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { variablesInVain } from '../../../compat/variables.server';
import { isFile, listFiles, relativePath } from '../../files/paths';
import type { Finding } from '../finding';
import type { VoltoProject } from '../volto-project';

const NAME = /\b(?:RAZZLE_[A-Z0-9_]*[A-Z0-9]|VOLTO_ROBOTSTXT|BUILD_DIR|SITE_DEFAULT_LANGUAGE)\b/g;
const ASSIGNMENT = /(?<=^\s*(?:export\s+)?)[A-Za-z_]\w*(?=\s*=)/gm;
const SETS_VARIABLES = /(^|\/)(\.env[\w.-]*|Dockerfile[\w.-]*|Makefile|package\.json|[\w.-]+\.(ya?ml|sh))$/;
const LOCKFILE = /lock\.yaml$/;
const MOST_BYTES = 1024 ** 2;

/** The files that may set a variable: the project's own, and those that deploy it from a cookieplone repository. */
function filesOf({ root, files, leftBehind }: VoltoProject): string[] {
  const own = [...files, ...leftBehind.map(({ subject }) => subject)].map((name) => path.join(root, name));
  const around = [
    path.join(root, '../docker-compose.yml'),
    ...listFiles(path.join(root, '../devops/stacks')),
  ];
  return [...own, ...around].filter((file) => {
    const name = relativePath(root, file);
    return (
      SETS_VARIABLES.test(name) && !LOCKFILE.test(name) && isFile(file) && statSync(file).size < MOST_BYTES
    );
  });
}

/** The variables that a project's files set and that nothing reads now. Their values may be secret, and are not shown. */
export function variablesFindings(
  project: VoltoProject,
  texts: { portico: string; layers: string },
): Finding[] {
  const places = new Map<string, Set<string>>();
  for (const file of filesOf(project)) {
    const pattern = path.basename(file).startsWith('.env') ? ASSIGNMENT : NAME;
    for (const name of readFileSync(file, 'utf8').match(pattern) ?? []) {
      places.set(name, new Set([...(places.get(name) ?? []), relativePath(project.root, file)]));
    }
  }
  return [...places].flatMap(([name, files]) => {
    const isRead = Object.values(texts).some((text) => new RegExp(String.raw`\b${name}\b`).test(text));
    const advice =
      variablesInVain({ [name]: 'set' })[0] ??
      (isRead ? undefined : 'No code of Portico or of the site names it.');
    return advice ? { subject: name, advice: `Named in ${[...files].join(', ')}. ${advice}` } : [];
  });
}
