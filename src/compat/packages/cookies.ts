import { useMemo, useSyncExternalStore } from 'react';
import Cookies from 'universal-cookie';
import type { AnyComponent } from '../../registry/types';
import { inject } from '../react/inject';
import { cookiesOf, currentResponse } from '../request.server';

export { Cookies };

type Values = Record<string, unknown>;

let browserJar: Cookies | undefined;

function currentJar(): Cookies {
  return __SERVER__ ? new Cookies(cookiesOf(currentResponse())) : (browserJar ??= new Cookies());
}

function subscribe(listener: () => void): () => void {
  const jar = currentJar();
  jar.addChangeListener(listener);
  return () => jar.removeChangeListener(listener);
}

const header = (): string => (__SERVER__ ? cookiesOf(currentResponse()) : document.cookie);
const setCookie: Cookies['set'] = (...args) => currentJar().set(...args);
const removeCookie: Cookies['remove'] = (...args) => currentJar().remove(...args);

/** Server and browser see the same cookies, so what a visitor has agreed to is in the HTML. No provider is needed. */
export function useCookies(): [Values, Cookies['set'], Cookies['remove']] {
  const text = useSyncExternalStore(subscribe, header, header);
  const values = useMemo(() => new Cookies(text).getAll<Values>({ doNotUpdate: true }), [text]);
  return [values, setCookie, removeCookie];
}

export function withCookies(component: AnyComponent): AnyComponent {
  return inject(component, function useProps() {
    return { cookies: currentJar(), allCookies: useCookies()[0] };
  });
}
