import { lazyComponent } from '../code-splitting/lazy';
import type {} from '../manage/admin/registry-settings';
import type { Config } from '../registry/config';
import { screen, type ScreenRoute, siteScreen } from './screen';

export const adminRoutes: ScreenRoute[] = [
  siteScreen(
    '/controlpanel/:id?/:item?/:view?',
    lazyComponent(() => import('../manage/admin/ControlPanel')),
  ),
  siteScreen(
    '/personal-information',
    lazyComponent(() => import('../manage/admin/account/PersonalInformation')),
  ),
  siteScreen(
    '/change-password',
    lazyComponent(() => import('../manage/admin/account/ChangePassword')),
  ),
  siteScreen(
    '/passwordreset/:token?',
    lazyComponent(() => import('../site/account/PasswordResetPage')),
  ),
  siteScreen(
    '/register',
    lazyComponent(() => import('../site/account/RegisterPage')),
  ),
  screen(
    'links-to-item',
    lazyComponent(() => import('../manage/links/LinksToItem')),
  ),
  screen(
    'manage-translations',
    lazyComponent(() => import('../manage/translations/Translations')),
  ),
  screen(
    'rules',
    lazyComponent(() => import('../manage/admin/rules/ItemRules')),
  ),
];

/** Control panels, accounts and translations. */
export function applyAdmin(config: Config): Config {
  Object.assign(config.settings, {
    controlpanels: [],
    controlPanelsIcons: {},
    unwantedControlPanelsFields: {},
  });
  return config;
}
