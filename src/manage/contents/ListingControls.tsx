import { Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { sortContent } from '../../store/resources/ordering';
import { Button } from '../../ui/kit/Button';
import { Menu, MenuItem } from '../../ui/kit/Menu';
import { SearchField } from '../../ui/kit/SearchField';
import { TYPING_PAUSE } from '../parts/ListView';
import { useWrite } from '../parts/use-write';
import { chosenColumns, contentsColumns } from './columns';
import { type ListingView, SORT_INDEXES } from './folder-query';

export interface ListingControlsProps {
  folder: string;
  view: ListingView;
  mayReorder: boolean;
  onChange(changes: Partial<ListingView>): void;
}

export function ListingControls({ folder, view, mayReorder, onChange }: ListingControlsProps): ReactNode {
  const t = useTranslate();
  const chosen = chosenColumns.use();
  const { write, pending } = useWrite();
  const index = SORT_INDEXES[view.sort ?? ''];

  async function keepOrder(on: string): Promise<void> {
    const question = {
      title: t({ id: 'Keep this order?' }),
      message: t({ id: 'It replaces the present order of the whole folder, in navigation too.' }),
      confirmLabel: t({ id: 'Keep this order' }),
    };
    const change = sortContent(folder, on, view.descending ? 'descending' : 'ascending');
    if (await write(change, { question, done: t({ id: 'Saved' }) })) onChange({ sort: undefined });
  }

  return (
    <div className="manage-filters">
      <SearchField
        label={t({ id: 'Filter this folder' })}
        value={view.text}
        delay={TYPING_PAUSE}
        onChange={(text) => onChange({ text })}
      />
      {index && (
        <Button variant="quiet" onPress={() => onChange({ sort: undefined })}>
          {t({ id: 'Back to folder order' })}
        </Button>
      )}
      {index && mayReorder && (
        <Button isPending={pending} onPress={() => void keepOrder(index)}>
          {t({ id: 'Keep this order' })}
        </Button>
      )}
      <Menu
        trigger={<Button icon={Columns3}>{t({ id: 'Columns' })}</Button>}
        placement="bottom end"
        selectionMode="multiple"
        escapeKeyBehavior="none"
        selectedKeys={chosen}
        onSelectionChange={(keys) => keys !== 'all' && chosenColumns.set([...keys].map(String))}
      >
        {contentsColumns(t)
          .slice(1)
          .map(({ id, title }) => (
            <MenuItem key={id} id={id}>
              {title}
            </MenuItem>
          ))}
      </Menu>
    </div>
  );
}
