import { ArrowDownToLine, ArrowUpToLine } from 'lucide-react';
import { useState } from 'react';
import { type DragAndDropHooks, useDragAndDrop } from 'react-aria-components/useDragAndDrop';
import type { Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { orderContent } from '../../store/resources/ordering';
import type { Command } from '../parts/RowMenu';
import { useWrite } from '../parts/use-write';
import { idOf } from './folder-query';
import { type Drop, orderAfter, planMoves } from './reorder';

export interface Reordering {
  /** The items, with a drop applied at once while the backend catches up. */
  rows: Summary[];
  dragAndDropHooks: DragAndDropHooks;
  commandsFor(item: Summary): Command[];
}

export function useReordering(folder: string, items: Summary[], reload: () => void): Reordering {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const { write } = useWrite(reload);
  const [dropped, setDropped] = useState<{ on: Summary[]; rows: Summary[] }>();
  const rows = dropped?.on === items ? dropped.rows : items;
  const byId = new Map(rows.map((item) => [idOf(item), item]));

  function carryOut(drop: Drop): void {
    const ids = [...byId.keys()];
    setDropped({ on: items, rows: orderAfter(ids, drop).flatMap((id) => byId.get(id) ?? []) });
    void write(async () => {
      for (const { id, delta, subset } of planMoves(ids, drop))
        await dispatch(orderContent(folder, id, delta, subset));
    });
  }

  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) => [...keys].map((key) => ({ 'text/plain': String(key) })),
    onReorder: ({ keys, target }) =>
      carryOut({
        moved: [...keys].map(String),
        target: String(target.key),
        position: target.dropPosition === 'after' ? 'after' : 'before',
      }),
  });

  const commandsFor = (item: Summary): Command[] => [
    {
      label: t({ id: 'Move to top' }),
      icon: ArrowUpToLine,
      run: () => write(orderContent(folder, idOf(item), 'top')),
    },
    {
      label: t({ id: 'Move to bottom' }),
      icon: ArrowDownToLine,
      run: () => write(orderContent(folder, idOf(item), 'bottom')),
    },
  ];
  return { rows, dragAndDropHooks, commandsFor };
}
