import type { BlockData } from '../../../api/types';
import { plainText } from '../../../content/rich-text/nodes';
import { isRecord, isSame } from '../../../forms/values';

/** A stored value in a few words, for a person to compare with another. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return plainText(value) || value.map(describeValue).join(', ');
  if (!isRecord(value)) return typeof value === 'boolean' ? (value ? '✓' : '✗') : String(value ?? '');
  const name = [value.filename, value.title, value['@id'], value.token].find(
    (text) => text && typeof text === 'string',
  );
  if (name) return String(name);
  if (typeof value.data !== 'string') return JSON.stringify(value);
  return new DOMParser()
    .parseFromString(value.data.replaceAll('</p>', '</p>\n'), 'text/html')
    .body.textContent.trim();
}

/** These show in the rendered block, or follow from other settings. */
const EVIDENT = [
  'value',
  'plaintext',
  'table',
  'blocks',
  'blocks_layout',
  'image_scales',
  'image_field',
  'block',
];

/** The settings in which two versions of a block differ, since not all of them show on the page. */
export function differingSettings(
  block: BlockData,
  other: BlockData | undefined,
): Array<[name: string, text: string]> {
  if (!other) return [];
  return [...new Set([...Object.keys(block), ...Object.keys(other)].sort())]
    .filter((name) => !EVIDENT.includes(name) && !isSame(block[name], other[name]))
    .map((name) => [name, describeValue(block[name])]);
}
