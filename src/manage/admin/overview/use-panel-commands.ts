import { Settings } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import type { Command } from '../../parts/RowMenu';
import { knownPanel, listOfferedPanels, type OfferedPanel } from './offered-panels';

/** A command for each control panel, once they are known. Nothing is asked of the backend unless `wanted`. */
export function usePanelCommands(wanted: boolean): Command[] {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [panels, setPanels] = useState<OfferedPanel[]>([]);
  useEffect(() => {
    // Without them, the way through the overview remains, which shows what went wrong.
    if (wanted) dispatch(listOfferedPanels()).then(setPanels, () => {});
  }, [dispatch, wanted]);
  return panels.map(({ id, title }) => ({
    label: t({ id: title }),
    icon: knownPanel(id)?.icon ?? Settings,
    href: `/controlpanel/${id}`,
  }));
}
