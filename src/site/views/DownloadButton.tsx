import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { FileField } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { Icon } from '../../ui/Icon';
import { Link } from '../../ui/Link';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

export function DownloadButton({
  file,
  href = file.download,
}: {
  file: FileField;
  href?: string;
}): ReactNode {
  const intl = useIntl();
  const t = useTranslate();
  const power = Math.min(Math.floor(Math.log10(file.size || 1) / 3), UNITS.length - 1);
  const size = intl.formatNumber((file.size || 0) / 1000 ** power, {
    style: 'unit',
    unit: UNITS[power],
    maximumFractionDigits: 1,
  });
  return (
    <p className="button-row">
      <Link className="button primary" href={href}>
        <Icon icon={Download} size={18} /> {t({ id: 'Download' })}
      </Link>
      <small className="muted" suppressHydrationWarning>{`${file.filename} · ${size}`}</small>
    </p>
  );
}
