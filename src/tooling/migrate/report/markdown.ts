import type { Finding } from '../finding';

export interface Section {
  title: string;
  /** What the entries have in common. Shown only where there are any. */
  intro?: string;
  findings: Finding[];
}

export interface Report {
  /** The paragraphs before the sections. */
  summary: string[];
  sections: Section[];
}

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

/** Names come from a user's files, so nothing in them may be read as markup. */
const escape = (text: string): string => oneLine(text).replace(/[\\`*<[]|(?<![a-z0-9])_/gi, '\\$&');

/** A code span, whose fence is longer than any run of backticks in it. */
function code(text: string, least = 1): string {
  const fence = '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
  const gap = least > 1 ? '\n' : ' '.repeat(fence.length > 1 ? 1 : 0);
  return fence + gap + text + gap + fence;
}

export const codeBlock = (text: string): string => code(text, 3);

/** Findings with the same advice share one entry. */
function entries(findings: Finding[]): string[] {
  const subjects = new Map<string, Set<string>>();
  for (const { subject, advice } of findings) {
    subjects.set(advice, new Set([...(subjects.get(advice) ?? []), code(oneLine(subject))]));
  }
  return [...subjects].map(([advice, names]) => `- ${[...names].join(', ')}: ${escape(advice)}`);
}

export function toMarkdown({ summary, sections }: Report): string {
  const parts = sections.flatMap(({ title, intro, findings }) => [
    `## ${title}`,
    ...(findings.length > 0 ? [intro ?? [], entries(findings).join('\n')].flat() : ['None.']),
  ]);
  return `${['# Migration report', ...summary, ...parts].join('\n\n')}\n`;
}
