import { Pencil } from 'lucide-react';
import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { canAdd, canEdit, isInLanguage, isMember } from '../gate/rights';

/** One component for all three forms, so that it stays mounted when a saved item's form follows its add form. */
const EditingScreen = lazyComponent(() => import('./EditingScreen'));

export const editScreen: ScreenDefinition = {
  path: 'edit',
  component: EditingScreen,
  right: canEdit,
  menu: { place: 'bar', title: msg({ id: 'Edit' }), icon: Pencil },
  essential: true,
};

export const addScreen: ScreenDefinition = {
  path: 'add',
  component: EditingScreen,
  right: canAdd,
  essential: true,
};

/** Whether a translation may be added depends on its folder, which the loader finds out. */
export const translateScreen: ScreenDefinition = {
  path: 'create-translation',
  component: EditingScreen,
  right: (state) => isMember(state) && (!state.site.data.features?.multilingual || isInLanguage(state)),
  essential: true,
};
