import type { Lack } from '../../compat/check';
import type { Finding } from '../finding';

/** What to use in place of each area of Volto that Portico has no counterpart of. The first match counts. */
const INSTEAD: Array<[area: RegExp, advice: string]> = [
  [
    /RichTextEditor|AnchorPlugin|Blocks\/Text\/|TextBlock"|draftJs/i,
    'Portico has no Draft.js. Use the Slate block, or RichTextWidget of @plone/volto-slate.',
  ],
  [/Toolbar/, 'Portico keeps its own toolbar. Add to it with a Plug.'],
  [/\.(svg|png|jpe?g)"/, 'Use a picture of your own.'],
  [/\/actions/, 'Write the action yourself, as { type, request: { op, path } }.'],
  [/\/helpers|\/hooks/, 'Write this helper in your own code.'],
];

function adviceFor({ kind, message }: Lack): string {
  if (kind === 'export') return 'It is undefined. Install a version that has it.';
  if (kind !== 'volto') return '';
  const advice = INSTEAD.find(([area]) => area.test(message.replace(/^[^"]*/, '')))?.[1];
  return advice ?? 'Write this part in your own code, or do without it.';
}

/** One finding for each import, under the file that has it. */
export function importsFindings(lacks: Lack[]): Finding[] {
  return lacks.map((lack) => ({
    subject: `${lack.owner}: ${lack.file}`,
    advice:
      `${lack.message.replace(`${lack.owner} imports, in ${lack.file},`, 'It imports')} ${adviceFor(lack)}`.trim(),
  }));
}
