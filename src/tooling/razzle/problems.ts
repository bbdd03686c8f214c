import type { Stats } from 'webpack';

/** A compilation's errors or warnings, each under the file that it is in, and without stack traces. */
export function describeProblems(stats: Stats, kind: 'errors' | 'warnings'): string {
  const problems = stats.toJson({ all: false, [kind]: true })[kind] ?? [];
  const texts = problems.map(({ moduleName = '', loc = '', message }) => {
    const place = `${moduleName.replace(/.*!/, '')} ${loc}`.trim();
    return `${place}\n${message.replace(/\n\s+at .*/g, '')}`.trim();
  });
  return [...new Set(texts)].join('\n\n');
}
