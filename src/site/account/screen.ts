import { LogOut } from 'lucide-react';
import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';

export const registerScreen: ScreenDefinition = {
  path: 'register',
  component: lazyComponent(() => import('./RegisterPage')),
};

export const passwordResetScreen: ScreenDefinition = {
  path: 'passwordreset/:token?',
  component: lazyComponent(() => import('./PasswordResetPage')),
  essential: true,
};

export const loginScreen: ScreenDefinition = {
  path: 'login',
  component: lazyComponent(() => import('./LoginPage')),
  ownParameter: 'return_url',
};

export const logoutScreen: ScreenDefinition = {
  path: 'logout',
  component: lazyComponent(() => import('./LogoutPage')),
  menu: { place: 'account', title: msg({ id: 'Log out' }), icon: LogOut, href: () => '/logout' },
  essential: true,
};
