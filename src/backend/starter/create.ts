import { createItem, insertItem, newUid } from '../content/create';
import { type Fields, type Item, itemAt } from '../content/items';
import { isoTime } from '../content/time';
import { mapObjects } from '../fields/block-tree';
import { storeFile } from '../files/store-file';
import { getSetting } from '../settings/registry';
import type { Actor } from '../types';
import { layOut } from './blocks';
import { markUntouched } from './feature';
import { PAGES, PICTURES, type StarterPage } from './pages';
import { drawPicture, type Palette } from './pictures';

const imagePath = (palette: Palette): string => `/images/${palette}.jpg`;

function pageFields(page: StarterPage, uids: Map<string, string>): Fields {
  const { title, description, preview, hidden = false } = page;
  const linked = mapObjects(layOut(...page.blocks), (object) => {
    const key = '@id' in object ? '@id' : 'url';
    const uid = uids.get(String(object[key]));
    return uid ? { ...object, [key]: `../resolveuid/${uid}` } : object;
  });
  const placement = page.path && {
    exclude_from_nav: hidden,
    preview_image_link: preview && uids.get(imagePath(preview)),
  };
  return { title, description, ...placement, ...(linked as Fields) };
}

/** Fills a site that has no root yet with a few pages to start from. */
export async function createStarterSite(actor: Actor): Promise<void> {
  const { site, db } = actor;
  if (itemAt(db, '')) return;
  const images = await Promise.all(
    PICTURES.map(async ({ palette, arches, title }) => {
      const image = await storeFile(site, [await drawPicture(palette, arches)], {
        filename: `${palette}.jpg`,
      });
      return { path: imagePath(palette), fields: { title, image } };
    }),
  );
  const uids = new Map([...PAGES, ...images].map(({ path }) => [path, newUid()]));

  function add(path: string, type: string, given: Fields, state?: string): Item {
    const cut = path.lastIndexOf('/');
    const fields = { ...given, creators: ['admin'], language: getSetting(site, 'plone.default_language') };
    const item = { type, name: path.slice(cut + 1), uid: uids.get(path), fields, state };
    const parent = path ? itemAt(db, path.slice(0, cut)) : undefined;
    return parent ? createItem(actor, parent, item) : insertItem(actor, undefined, item);
  }

  db.transaction(() => {
    // An import may have got in first.
    if (itemAt(db, '')) return;
    for (const [index, page] of PAGES.entries()) {
      const fields = pageFields(page, uids);
      const effective = isoTime(Date.now() - (index + 1) * 60_000);
      if (page.path === '') add('', 'Plone Site', fields);
      else add(page.path, page.type ?? 'Document', { ...fields, effective }, 'published');
    }
    for (const { path, fields } of images) add(path, 'Image', fields);
    markUntouched(actor);
  });
}
