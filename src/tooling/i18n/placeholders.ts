import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';

function namesIn(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    switch (element.type) {
      case TYPE.literal:
      case TYPE.pound:
        return [];
      case TYPE.tag:
        return [`<${element.value}>`, ...namesIn(element.children)];
      case TYPE.plural:
      case TYPE.select:
        return [
          `{${element.value}}`,
          ...Object.values(element.options).flatMap(({ value }) => namesIn(value)),
        ];
      default:
        return `{${element.value}}`;
    }
  });
}

/** A message's placeholders and tags, or undefined where it is not valid ICU. */
function placeholdersOf(text: string): string | undefined {
  try {
    return [...new Set(namesIn(parse(text)))].sort().join(' ') || 'none';
  } catch {
    return undefined;
  }
}

/** What is wrong with a translation, if anything. */
export function checkTranslation(source: string, translation: string): string | undefined {
  const expected = placeholdersOf(source);
  const found = placeholdersOf(translation);
  // A source that is no ICU is shown as it stands, and so is its translation.
  if (expected === undefined || found === expected) return undefined;
  if (found === undefined)
    return 'The translation is not valid ICU. Check its braces, and that a plural has "other".';
  const hint = /'[{<]/.test(translation)
    ? " An apostrophe before a placeholder hides it: write ’ or ''."
    : '';
  return `The source has the placeholders ${expected}, but the translation has ${found}.${hint}`;
}
