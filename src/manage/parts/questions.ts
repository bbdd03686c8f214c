import type { Translate } from '../../i18n/translate';
import type { WriteOptions } from './use-write';

/** What to ask and to say around deleting something. */
export function deletion(t: Translate, name: string, message?: string): WriteOptions {
  const title = t({ id: 'Delete “{name}”?' }, { name });
  return {
    question: { title, message, confirmLabel: t({ id: 'Delete' }), danger: true },
    done: t({ id: 'Deleted' }),
  };
}
