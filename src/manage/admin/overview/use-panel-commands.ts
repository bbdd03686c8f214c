import { Settings } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useTranslate } from '../../../i18n/translate';
import type { ControlPanels } from '../../../registry/screens';
import { useAppDispatch } from '../../../store/hooks';
import type { Command } from '../../parts/RowMenu';
import { listOfferedPanels, loadPanels, type OfferedPanel } from './offered-panels';

/** A command for each control panel, once they are known. Nothing is asked of the backend unless `wanted`. */
export function usePanelCommands(wanted: boolean): Command[] {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [[panels, known], setPanels] = useState<[OfferedPanel[], ControlPanels]>([[], {}]);
  useEffect(() => {
    // Without them, the way through the overview remains, which shows what went wrong.
    if (wanted) Promise.all([dispatch(listOfferedPanels()), loadPanels()]).then(setPanels, () => {});
  }, [dispatch, wanted]);
  return panels.map(({ id, title }) => ({
    label: t({ id: title }),
    icon: known[id]?.icon ?? Settings,
    href: `/controlpanel/${id}`,
  }));
}
