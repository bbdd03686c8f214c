import type {} from '../manage/admin/registry-settings';
import { addScreen, editScreen, translateScreen } from '../manage/editing/screen';
import { aliasesScreen } from '../manage/aliases/screen';
import { changePasswordScreen, personalInformationScreen } from '../manage/admin/account/screen';
import { contactScreen } from '../site/contact/screen';
import { contentsScreen } from '../manage/contents/screen';
import { diffScreen, historyScreen } from '../manage/history/screen';
import { linksScreen } from '../manage/links/screen';
import { loginScreen, logoutScreen, passwordResetScreen, registerScreen } from '../site/account/screen';
import { recycleBinScreen } from '../manage/recycle-bin/screen';
import { rulesScreen } from '../manage/admin/rules/screen';
import { searchScreen } from '../site/search/screen';
import { sharingScreen } from '../manage/sharing/screen';
import { siteSetupScreen } from '../manage/admin/screen';
import { sitemapScreen } from '../site/sitemap/screen';
import { translationsScreen } from '../manage/translations/screen';
import { ToolbarSlot } from '../manage/toolbar/ToolbarSlot';
import type { Config } from '../registry/config';

/** In the order of the toolbar's menus. */
const CORE_SCREENS = [
  editScreen,
  addScreen,
  translateScreen,
  contentsScreen,
  historyScreen,
  diffScreen,
  sharingScreen,
  translationsScreen,
  aliasesScreen,
  linksScreen,
  rulesScreen,
  personalInformationScreen,
  changePasswordScreen,
  recycleBinScreen,
  siteSetupScreen,
  searchScreen,
  sitemapScreen,
  contactScreen,
  registerScreen,
  passwordResetScreen,
  loginScreen,
  logoutScreen,
];

/** The screens, the control panels, and the toolbar that leads to them. */
export function applyScreens(config: Config): Config {
  for (const screen of CORE_SCREENS) config.registerScreen(screen);
  config.controlPanels.push(() => import('../manage/admin/overview/known-panels'));
  Object.assign(config.settings, {
    controlpanels: [],
    controlPanelsIcons: {},
    unwantedControlPanelsFields: {},
  });
  config.registerSlotComponent({ slot: 'toolbar', name: 'toolbar', component: ToolbarSlot });
  return config;
}
