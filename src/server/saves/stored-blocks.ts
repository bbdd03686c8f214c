import { ApiError } from '../../api/errors';
import type { ApiClient } from '../../api/types';
import { joinPath } from '../../api/urls';

/**
 * The REST API has no way to read blocks as they are stored, but the field's widget in Plone's classic view shows
 * them as JSON. The edit form's widget must not be used for this: asking for it locks the item in nobody's name.
 */
const WIDGET = '@@content-core/++widget++IBlocks.blocks';
const CONTENT = /id="form-widgets-IBlocks-blocks"[^>]*>([^<]*)</;
const ESCAPES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"' };

/** An item's blocks as Plone stores them. Undefined where this backend does not show them. */
export async function readStoredBlocks(api: ApiClient, path: string): Promise<unknown> {
  try {
    const html = await api.get(joinPath(path, WIDGET), { headers: { Accept: 'text/html' }, checkUrl: true });
    const json = CONTENT.exec(String(html))?.[1];
    return json && JSON.parse(json.replace(/&\w+;/g, (escape) => ESCAPES[escape] ?? escape));
  } catch (error) {
    // With no answer at all, the view may well exist, and the save must not go on without it.
    if (error instanceof ApiError && error.status > 500) throw error;
    return undefined;
  }
}
