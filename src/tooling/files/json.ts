import { readFileSync } from 'node:fs';
import { applyEdits, type JSONPath, modify, parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { decodeText, sniffEncoding, writeText } from './text';

/** The text of a settings file, in whichever usual encoding it was saved. */
export function readSource(file: string): string {
  const bytes = readFileSync(file);
  try {
    return decodeText(bytes, sniffEncoding(bytes) ?? 'utf-8');
  } catch {
    // What Windows editors call "ANSI". Longer runs of such bytes are another code page, or damaged UTF-8.
    const lines = bytes.toString('latin1').split('\n');
    const doubtful = lines.findIndex((line) => /[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]/.test(line));
    if (doubtful >= 0)
      throw new Error(`${file}, line ${doubtful + 1}, is in an unknown encoding. Save the file as UTF-8.`);
    return decodeText(bytes, 'windows-1252');
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a settings file, which may hold comments and trailing commas, and be saved in any usual encoding. */
export function readJson<Shape extends object>(file: string): Shape {
  const source = readSource(file);
  const errors: ParseError[] = [];
  const value: unknown = parse(source, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (first) {
    const line = source.slice(0, first.offset).split('\n').length;
    const problem = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
    throw new Error(`${file}, line ${line}, is not valid JSON: ${problem.toLowerCase()}.`);
  }
  if (!isRecord(value)) throw new Error(`${file} must hold a JSON object.`);
  return value as Shape;
}

/** Sets one value in a settings file, and keeps its comments and the rest of its layout. */
export function setJsonValue(file: string, at: JSONPath, value: unknown): void {
  const source = readSource(file);
  const indent = /^[ \t]+(?=")/m.exec(source)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
  writeText(file, applyEdits(source, modify(source, at, value, { formattingOptions })));
}
