import type { FileField, ImageField } from '../../api/types';
import { getSetting } from '../settings/registry';
import type { Site } from '../types';
import { shownType } from './image-types';
import type { StoredFile } from './stored-file';

export interface Size {
  width: number;
  height: number;
}

export interface NamedSize extends Size {
  name: string;
}

export function scaleSizes(site: Site): NamedSize[] {
  return getSetting<string[]>(site, 'plone.allowed_sizes').flatMap((line) => {
    const [, name, width, height] = /^(\S+)\s+(\d+)\s*:\s*(\d+)$/.exec(line.trim()) ?? [];
    return name ? [{ name, width: Number(width) || Infinity, height: Number(height) || Infinity }] : [];
  });
}

/** The size of an image inside a box. It is never enlarged. */
export function fit({ width = 1, height = 1 }: StoredFile, box: Size): Size {
  const ratio = Math.min(1, box.width / width, box.height / height);
  const scaled = (length: number): number => Math.max(1, Math.floor(length * ratio + 1e-6));
  return { width: scaled(width), height: scaled(height) };
}

/** Stands for one image at one size, so that an address that holds it can be cached for good. */
export function scaleId(file: StoredFile, { width, height }: Size): string {
  return `${width}-${file.$blob.slice(0, 24)}${height.toString(16).padStart(8, '0')}`;
}

export function describeFile({ filename, size, ...file }: StoredFile, download: string): FileField {
  return { 'content-type': file['content-type'], download, filename, size };
}

/** An image with its scales. `prefix` goes before each `@@images`. */
export function describeImage(
  sizes: NamedSize[],
  field: string,
  file: StoredFile,
  prefix: string,
): ImageField {
  const extension = /^image\/([a-z]+)/.exec(shownType(file))?.[1] ?? 'bin';
  const at = (size: Size): string => `${prefix}@@images/${field}-${scaleId(file, size)}.${extension}`;
  const { width, height } = file;
  if (!width || !height)
    return { ...describeFile(file, `${prefix}@@images/${field}`), width: -1, height: -1, scales: {} };
  const scales = sizes.map((box) => {
    const size = fit(file, box);
    return [box.name, { download: at(size), ...size }] as const;
  });
  return { ...describeFile(file, at({ width, height })), width, height, scales: Object.fromEntries(scales) };
}
