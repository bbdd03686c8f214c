import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { getRecycleBin } from '../../store/resources/recycle-bin';
import { useResource } from '../../store/use-resource';
import { LinkButton } from '../../ui/kit/Button';
import { recycleBinScreen } from './screen';

/** The way to the bin, on any backend that opens one to this user. */
export function RecycleBinButton(): ReactNode {
  const t = useTranslate();
  const bin = useResource(getRecycleBin({ b_size: 1 }));
  return (
    bin.data && (
      <LinkButton href={recycleBinScreen.path} icon={Trash2}>
        {t({ id: 'Recycle bin' })}
      </LinkButton>
    )
  );
}
