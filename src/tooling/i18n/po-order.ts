/** What may come before each keyword. The start of a file counts as `msgstr`. */
const AFTER: Record<string, RegExp> = {
  msgctxt: /^msgstr/,
  msgid: /^(msgstr|msgctxt)/,
  msgid_plural: /^msgid$/,
  msgstr: /^msgid$/,
  'msgstr[': /^(msgid_plural|msgstr\[)/,
};

/** Throws where an entry lacks a line, or a line belongs to no entry. The parser would drop those without a word. */
export function checkLineOrder(text: string): void {
  let last = 'msgstr';
  let continues = false;
  let lineNumber = 0;
  const fail = (problem: string): never => {
    throw Object.assign(new Error(`${problem} at line ${lineNumber}.`), { lineNumber });
  };
  for (const written of text.trimEnd().split('\n')) {
    lineNumber++;
    const line = written.trim().replace(/^#~\s*/, '');
    const keyword = /^(msgctxt|msgid_plural|msgid|msgstr\[?)/.exec(line)?.[0];
    if (keyword && !AFTER[keyword]?.test(last))
      fail(last === 'msgid' ? 'A msgstr is missing' : `A ${keyword.replace('[', '')} is out of place`);
    if (line.startsWith('"') && !continues) fail('A text belongs to no msgid or msgstr');
    if (line) continues = !!keyword || line.startsWith('"');
    last = keyword ?? last;
  }
  if (!last.startsWith('msgstr')) fail('A msgstr is missing');
}
