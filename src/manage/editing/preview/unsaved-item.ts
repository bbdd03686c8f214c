import type { Content } from '../../../api/types';
import { isNewFile } from '../../../forms/values';
import type { EditSession } from '../session';

/** The form as the item that it would be, for views and checks. A new one has its folder's address. */
export function unsavedItem({ store, path }: EditSession): Content {
  const fields = Object.entries(store.get()).map(([name, value]) => {
    if (!isNewFile(value)) return [name, value];
    const { data, ...file } = value;
    return [
      name,
      { ...file, size: data.length * 0.75, download: `data:${file['content-type']};base64,${data}` },
    ];
  });
  return { ...Object.fromEntries(fields), '@id': path };
}
