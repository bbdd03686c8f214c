import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { isOlder, PLATE_TYPES } from '../../content/older/types';
import { useTranslate } from '../../i18n/translate';
import { Banner } from './Banner';

/** Says what saving does to a page of the Plate editor, whose whole text is one block that cannot be kept in part. */
export function PlateNotice({ item }: { item: Content }): ReactNode {
  const t = useTranslate();
  const stored = Object.values(item['@stored']?.blocks ?? {});
  if (!stored.some((block) => isOlder(block) && PLATE_TYPES.includes(block['@type']))) return null;
  return (
    <Banner tone="info" icon={Info}>
      {t({
        id: 'This page was written in the Plate editor. If you change its blocks, it is saved as you see it here, without Plate’s comments, suggestions and extra formatting.',
      })}
    </Banner>
  );
}
