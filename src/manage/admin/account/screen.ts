import { lazyComponent } from '../../../code-splitting/lazy';
import { msg } from '../../../i18n/translate';
import type { ScreenDefinition } from '../../../registry/screens';
import { isMember } from '../../gate/rights';
import { menuIcon } from '../../toolbar/menu-icon';

export const personalInformationScreen: ScreenDefinition = {
  path: 'personal-information',
  component: lazyComponent(() => import('./PersonalInformation')),
  right: isMember,
  menu: {
    place: 'account',
    title: msg({ id: 'Personal information' }),
    icon: menuIcon('UserRound'),
    href: () => '/personal-information',
  },
};

export const changePasswordScreen: ScreenDefinition = {
  path: 'change-password',
  component: lazyComponent(() => import('./ChangePassword')),
  right: isMember,
  menu: {
    place: 'account',
    title: msg({ id: 'Change password' }),
    icon: menuIcon('KeyRound'),
    href: () => '/change-password',
  },
};
