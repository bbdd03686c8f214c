import { lazyComponent } from '../code-splitting/lazy';
import { ToolbarSlot } from '../manage/toolbar/ToolbarSlot';
import type { Config } from '../registry/config';
import { screen, type ScreenRoute } from './screen';

export const manageRoutes: ScreenRoute[] = [
  screen(
    'contents',
    lazyComponent(() => import('../manage/contents/Contents')),
  ),
  screen(
    'historyview',
    lazyComponent(() => import('../manage/history/HistoryScreen')),
  ),
  screen(
    'diff',
    lazyComponent(() => import('../manage/history/DiffScreen')),
  ),
  screen(
    'sharing',
    lazyComponent(() => import('../manage/sharing/SharingScreen')),
  ),
  screen(
    'aliases',
    lazyComponent(() => import('../manage/aliases/AliasesScreen')),
  ),
];

/** The toolbar and the screens that act on content. */
export function applyManage(config: Config): Config {
  config.registerSlotComponent({ slot: 'toolbar', name: 'toolbar', component: ToolbarSlot });
  return config;
}
