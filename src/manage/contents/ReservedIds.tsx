import type { ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { screenAt } from '../../router/screen-address';
import { Button } from '../../ui/kit/Button';
import { Banner } from '../parts/Banner';
import { isReservedId } from '../parts/free-id';
import { useDialog } from '../parts/use-dialog';
import { idOf } from './folder-query';
import { RenameDialog } from './RenameDialog';

interface ReservedIdsProps {
  folder: string;
  items: Summary[];
  onChanged(): void;
}

/** Names each item that shares its address with a screen, as those of imported sites can, and offers to rename it. */
export function ReservedIds({ folder, items, onChanged }: ReservedIdsProps): ReactNode {
  const t = useTranslate();
  const [dialog, open] = useDialog();

  function notice(item: Summary): ReactNode {
    const values = { title: item.title, id: idOf(item) };
    const rename = (): void =>
      open((close) => <RenameDialog items={[item]} onChanged={onChanged} onClose={close} />);
    return (
      <Banner
        key={item['@id']}
        tone="warning"
        action={<Button onPress={rename}>{t({ id: 'Rename' })}</Button>}
      >
        {screenAt(item['@id'])?.essential
          ? t({ id: '“{title}” cannot be viewed, because a screen has its short name “{id}”.' }, values)
          : t(
              { id: '“{title}” hides a screen of this folder, which has the same short name “{id}”.' },
              values,
            )}
      </Banner>
    );
  }

  return (
    <>
      {items.filter((item) => isReservedId(folder, idOf(item))).map(notice)}
      {dialog}
    </>
  );
}
