import { type Entry, hasFlag } from './po';

/** A message as the source declares it. */
export interface SourceMessage {
  id: string;
  /** The English text, in ICU syntax. */
  text: string;
  description?: string;
  /** A file that declares it. */
  file?: string;
  /** Only editors' code declares it, so visitors' catalogues leave it out. */
  editorOnly: boolean;
}

const EDITOR_FLAG = 'editor-only';
const DEFAULT = /^Default: "(.*)"$/m;
const GENERATED = /^(Default|Description): /;

/** What the source says of a message, in an entry's comments. Others' comments stay. */
export function describeMessage(entry: Entry, { id, text, description, file }: SourceMessage): Entry {
  const extracted = [
    ...(text === id ? [] : [`Default: "${text}"`]),
    ...(description ? [`Description: ${description}`] : []),
  ].map((line) => line.replace(/\s+/g, ' '));
  const others = (entry.comments?.extracted ?? '')
    .split('\n')
    .filter((line) => line && !GENERATED.test(line));
  return {
    ...entry,
    comments: { ...entry.comments, reference: file, extracted: [...extracted, ...others].join('\n') },
  };
}

export function toTemplateEntry(message: SourceMessage): Entry {
  const comments = message.editorOnly ? { flag: EDITOR_FLAG } : {};
  return describeMessage({ msgid: message.id, msgstr: [''], comments }, message);
}

export function fromTemplateEntry(entry: Entry): SourceMessage {
  const text = DEFAULT.exec(entry.comments?.extracted ?? '')?.[1] ?? entry.msgid;
  return { id: entry.msgid, text, editorOnly: hasFlag(entry, EDITOR_FLAG) };
}
