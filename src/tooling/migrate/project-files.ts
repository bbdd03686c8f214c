import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../files/paths';
import type { Finding } from './finding';

export interface ProjectFiles {
  /** What is carried over, from the project's root and with forward slashes. */
  files: string[];
  /** What is not, and why. */
  leftBehind: Finding[];
}

const LIMITS = { files: 50_000, bytes: 2 * 1024 ** 3, depth: 40 };

/** Made by an install or a build, at any depth, so not worth a line of the report. */
const GENERATED =
  /(^|\/)(node_modules|\.git|\.DS_Store)$|^(build|cache|\.cache|coverage|omelette|\.pnp\..*)$|(^|\/)locales\/[^/]+\.json$/;

/** Files at the top of a project that serve Volto alone, or that a site has its own of. */
const REPLACED: Array<[RegExp, string]> = [
  [
    /^(package\.json|mrs\.developer\.json|[jt]sconfig\.json|\.gitignore)$/,
    'The site has its own, into which the add-ons, packages, paths and checkouts of this one were taken.',
  ],
  [
    /^(pnpm-(lock|workspace)\.yaml|\.pnpmfile\.c?js|yarn\.lock|package-lock\.json|\.yarn|\.yarnrc(\.yml)?|\.npmrc)$/,
    'The site installs with its own Yarn. If you use a private registry, add its settings to .yarnrc.yml.',
  ],
  [
    /^(Dockerfile.*|\.dockerignore|Makefile|\.github|\.gitlab-ci\.yml|Jenkinsfile)$/,
    'This builds or deploys Volto. Write it anew by docs/deployment.md.',
  ],
  [
    /^(\.storybook|cypress|cypress\.(json|config\.\w+)|(vi|j)est[\w.-]*\.config\.\w+)$/,
    "These tests and stories run on Volto's own setup and markup. A site's tests run with Jest: see docs/addons.md.",
  ],
  [
    /^(babel\.config\.\w+|\.babelrc.*|postcss\.config\.\w+)$/,
    'Portico compiles with SWC and Lightning CSS, and runs no Babel or PostCSS plugin.',
  ],
  [
    /^(\.eslint.*|\.stylelint.*|\.pre-commit-config\.yaml|\.husky)$/,
    "This extends Volto's lint rules, which the site does not install.",
  ],
  [/^patches$/, 'No patch is applied. Make those that you still need again, with "yarn patch".'],
  [/^README\.md$/, "It describes Volto's commands. The site has its own."],
  [/^public\/index\.html\.spa$/, 'Portico has no build without a server.'],
  [
    /^razzle\.config\.js$/,
    "The site has Portico's. Move any change that you made to Volto's into razzle.extend.js.",
  ],
  [
    /^src\/(index|client|server)\.[jt]sx?$/,
    "Portico has its own entry points. Move anything that this did beside starting Volto into the project's config.",
  ],
];

/** Sorts a project's files into those to copy and those to leave. `core` is the folder of a checkout of Volto. */
export function listProjectFiles(root: string, core?: string): ProjectFiles {
  const found: ProjectFiles = { files: [], leftBehind: [] };
  let bytes = 0;

  function reasonToLeave(name: string, parents: string[]): string | undefined {
    if (name === core) return "This is Volto's own source.";
    const replaced = REPLACED.find(([pattern]) => pattern.test(name))?.[1];
    if (replaced) return replaced;
    const file = path.join(root, name);
    if (!existsSync(file)) return 'This link leads nowhere.';
    const real = realpathSync(file);
    if (parents.includes(real)) return 'This link leads to a folder that holds it.';
    if (!isInside(root, real)) return `This link leads out of the project, to ${real}. Copy that by hand.`;
    return undefined;
  }

  function visit(folder: string, parents: string[]): void {
    if (parents.length > LIMITS.depth) throw new Error(`${folder} is over ${LIMITS.depth} folders deep.`);
    for (const entry of readdirSync(path.join(root, folder)).sort()) {
      const name = path.posix.join(folder, entry);
      if (GENERATED.test(name) && !name.startsWith('public/')) continue;
      const advice = reasonToLeave(name, parents);
      if (advice) {
        found.leftBehind.push({ subject: name, advice });
        continue;
      }
      const stats = statSync(path.join(root, name));
      if (stats.isDirectory()) visit(name, [...parents, realpathSync(path.join(root, name))]);
      else if (!stats.isFile())
        found.leftBehind.push({ subject: name, advice: 'This is not a regular file.' });
      else if (found.files.push(name) > LIMITS.files || (bytes += stats.size) > LIMITS.bytes) {
        throw new Error(
          `${root} holds more than ${LIMITS.files} files or 2 GiB, counted up to ${name}. Move data out of the project first.`,
        );
      }
    }
  }

  visit('', [root]);
  return found;
}
