import { FolderOpen } from 'lucide-react';
import type { Content } from '../../api/types';
import { getParentUrl, joinPath } from '../../api/urls';
import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { hasAction } from '../gate/rights';

/** Plone offers the action on a file too, where it stands for the file's folder. */
function folderOf(item: Content | null): string {
  const path = item?.['@id'] ?? '/';
  return item?.is_folderish === false ? getParentUrl(path) : path;
}

export const contentsScreen: ScreenDefinition = {
  path: 'contents',
  component: lazyComponent(() => import('./Contents')),
  right: (state) => hasAction('folderContents')(state) && state.content.data?.is_folderish !== false,
  menu: {
    place: 'bar',
    title: msg({ id: 'Contents' }),
    icon: FolderOpen,
    shown: (state) => !!state.content.data && hasAction('folderContents')(state),
    href: (item) => joinPath(folderOf(item), 'contents'),
  },
  essential: true,
};
