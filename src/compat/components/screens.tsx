import type { ReactNode } from 'react';
import { lazyComponent } from '../../async-connect/lazy';
import { ErrorPage } from '../../site/errors/ErrorPage';

export const Login = lazyComponent(() => import('../../site/account/LoginPage'));

export const Unauthorized = (): ReactNode => <ErrorPage status={401} />;
export const Forbidden = (): ReactNode => <ErrorPage status={403} />;
export const NotFound = (): ReactNode => <ErrorPage status={404} />;
