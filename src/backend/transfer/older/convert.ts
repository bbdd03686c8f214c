import fs from 'node:fs';
import path from 'node:path';
import { isRecord, textOrNone } from '../../http/params';
import type { Json } from '../../types';
import { METADATA_FILE, ROOT_UID } from '../layout';
import type { OpenedExport } from '../open-export';
import { blame, inFile, Source } from '../source';
import { BlobWriter } from './blobs';
import { type OlderFiles, type Part, partIn } from './find-files';
import { CONVERT_PART } from './parts';
import { guessRoot, homePageFor, rootNamedBy, type SiteRoot, withoutRoot } from './site-root';

/** Writes an export again in plone.exportimport's format, one item at a time. */
class Conversion {
  readonly warnings: string[] = [];
  /** By new file, where its content came from. */
  readonly origins = new Map<string, string>();
  private readonly itemFiles: string[] = [];
  private readonly metadata: Json = {};
  private readonly blobs: BlobWriter;
  private root?: SiteRoot;
  private hasRoot = false;
  private firstAddress?: string;

  constructor(
    private readonly source: Source,
    private readonly folder: string,
  ) {
    fs.mkdirSync(path.join(folder, 'content'), { recursive: true });
    this.blobs = new BlobWriter(source, path.join(folder, 'content'));
  }

  private write(file: string, json: unknown): void {
    fs.writeFileSync(path.join(this.folder, file), JSON.stringify(json));
  }

  private addItem(file: string, item: unknown): void {
    if (isRecord(item) && Array.isArray(item.unexported_paths)) {
      this.warnings.push(`${file} says that ${item.unexported_paths.length} items could not be exported.`);
      return;
    }
    if (!isRecord(item) || typeof item['@id'] !== 'string' || !item['@type'])
      throw new Error(
        'It must hold items as collective.exportimport writes them, each with "@id" and "@type".',
      );
    const [name, origin] = [`${this.itemFiles.length}.json`, `${item['@id']} in ${file}`];
    this.root ??= rootNamedBy(item);
    this.hasRoot ||= item['@type'] === 'Plone Site';
    this.firstAddress ??= item['@id'];
    try {
      this.write(`content/${name}`, this.blobs.extract(item));
    } catch (error) {
      throw blame(origin, error);
    }
    this.itemFiles.push(name);
    this.origins.set(`content/${name}`, origin);
  }

  async addItems(file: string): Promise<void> {
    // The values of an object have names, and those of a list have numbers.
    const single: Array<[string, unknown]> = [];
    await this.source.stream(file, '$.*', (value, key) =>
      /^\d+$/.test(key) ? this.addItem(file, value) : single.push([key, value]),
    );
    if (single.length > 0) this.addItem(file, Object.fromEntries(single));
  }

  private withRootUid(text: string): string {
    return this.root?.uid ? text.replaceAll(this.root.uid, ROOT_UID) : text;
  }

  async addPart(part: Part, file: string): Promise<void> {
    const json: unknown = JSON.parse(this.withRootUid(JSON.stringify(await this.source.read(file))));
    const converted = CONVERT_PART[part](json);
    if ('section' in converted) this.metadata[converted.section] = converted.json;
    else {
      this.write(converted.file, converted.json);
      this.origins.set(converted.file, file);
    }
  }

  /** Only now is the site's address known: the item that names it need not come first. */
  finish(needsRoot: boolean): void {
    if (this.itemFiles.length === 0) throw new Error('The export holds no items.');
    const root = this.root ?? guessRoot(textOrNone(this.firstAddress));
    if (!this.root && root.url)
      this.warnings.push(`The export does not name the site’s root. It was taken to be ${root.url}.`);
    if (needsRoot && !this.hasRoot) this.addItem('', homePageFor(root));
    for (const name of this.itemFiles) {
      const text = fs.readFileSync(path.join(this.folder, 'content', name), 'utf8');
      this.write(`content/${name}`, JSON.parse(this.withRootUid(text), withoutRoot(root)));
    }
    this.write(METADATA_FILE, { _data_files_: this.itemFiles, ...this.metadata });
  }
}

/** Reads what collective.exportimport or plone.distribution 1 wrote, by way of a new folder in today's format. */
export async function convertOlderExport(
  source: Source,
  files: OlderFiles,
  folder: string,
  needsRoot: boolean,
): Promise<OpenedExport> {
  const conversion = new Conversion(source, folder);
  const { warnings, origins } = conversion;
  for (const file of files.items) await inFile(file, () => conversion.addItems(file));
  for (const [part, file] of Object.entries(files.parts))
    await inFile(file, () => conversion.addPart(part as Part, file));
  conversion.finish(needsRoot);

  const read = Object.values(files.parts);
  const unread = (await source.list('')).filter((name) => partIn(name) && !read.includes(name));
  if (unread.length > 0)
    warnings.push(
      `These files lie beside the export: ${unread.join(', ')}. To read them too, import their folder.`,
    );
  return { source: new Source(folder), warnings, originOf: (file) => origins.get(file) ?? file };
}
