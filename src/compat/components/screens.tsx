import type { ReactNode } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import { useStatus } from '../../rendering/render-context';
import type { AnyComponent } from '../../registry/types';
import { ErrorPage } from '../../site/errors/ErrorPage';
import { inject } from '../react/inject';

export const Login = lazyComponent(() => import('../../site/account/LoginPage'));
export const Logout = lazyComponent(() => import('../../site/account/LogoutPage'));
export const Register = lazyComponent(() => import('../../site/account/RegisterPage'));
export const ContactForm = lazyComponent(() => import('../../site/contact/ContactPage'));
export const Search = lazyComponent(() => import('../../site/search/SearchPage'));
export const Sitemap = lazyComponent(() => import('../../site/sitemap/SitemapPage'));

export const Unauthorized = (): ReactNode => <ErrorPage status={401} />;
export const Forbidden = (): ReactNode => <ErrorPage status={403} />;
export const NotFound = (): ReactNode => <ErrorPage status={404} />;

export function withServerErrorCode(status: number): (screen: AnyComponent) => AnyComponent {
  return (screen) =>
    inject(screen, function useProps() {
      useStatus(status);
      return {};
    });
}
