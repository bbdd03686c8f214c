import type { IntlShape } from 'react-intl';
import type { Translate } from '../../i18n/translate';
import { config } from '../../registry/config';
import { toast } from '../packages/toastify';

/** False, with a toast, for a file over `settings.maxFileUploadSize`. */
export function validateFileUploadSize(
  { size }: { size: number },
  formatMessage: IntlShape['formatMessage'],
): boolean {
  const t: Translate = (message, values) => formatMessage({ defaultMessage: message.id, ...message }, values);
  const limit = config.settings.maxFileUploadSize;
  if (!limit || size <= limit) return true;
  toast.error(t({ id: 'The file is too large.' }));
  return false;
}
