import { type RefObject, useEffect, useEffectEvent, useRef, useState, useSyncExternalStore } from 'react';
import type { User } from '../../api/types/people';
import { withQuery } from '../../api/urls';
import { useAppLocation, useHistory } from '../../router/navigation-context';
import { blockParam } from '../../blocks/listing/params';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectUser } from '../../store/resources/session';
import { getUser } from '../../store/resources/users';
import { pageIn } from '../../ui/paging';

const NOBODY = {};

const never = () => (): void => {};

/** False on the server and while hydrating. */
export function useClient(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}

export function usePrevious<Value>(value: Value): Value | undefined {
  const previous = useRef<Value>(undefined);
  useEffect(() => {
    previous.current = value;
  });
  return previous.current;
}

/** A block's page number, kept in the address. */
export function usePagination(
  id: string | null = null,
  defaultPage = 1,
): { currentPage: number; setCurrentPage(page: number): void } {
  const { pathname, search } = useAppLocation();
  const history = useHistory();
  const param = id ? blockParam('page', id) : 'page';
  const params = new URLSearchParams(search);
  return {
    currentPage: params.has(param) ? pageIn(search, param) : defaultPage,
    setCurrentPage(page) {
      params.delete(param);
      history.push(withQuery(params.size > 0 ? `${pathname}?${params}` : pathname, { [param]: page }));
    },
  };
}

interface OutsideOptions {
  onTriggered(event: Event): void;
  triggerKeys?: string[] | null;
  allowAnyKey?: boolean;
  disableClick?: boolean;
  disableKeys?: boolean;
}

/** A ref for an element. `onTriggered` is called on a click elsewhere, or on Escape. */
export function useDetectClickOutside(options: OutsideOptions): RefObject<HTMLElement | null> {
  const element = useRef<HTMLElement>(null);
  const onEvent = useEffectEvent((event: Event) => {
    const { triggerKeys, allowAnyKey, disableClick, disableKeys } = options;
    const triggers =
      event instanceof KeyboardEvent
        ? !disableKeys && (allowAnyKey || (triggerKeys ?? ['Escape']).includes(event.key))
        : !disableClick && element.current && !event.composedPath().includes(element.current);
    if (triggers) options.onTriggered(event);
  });
  useEffect(() => {
    const done = new AbortController();
    for (const type of ['click', 'keyup']) {
      document.addEventListener(type, (event) => onEvent(event), { capture: true, signal: done.signal });
    }
    return () => done.abort();
  }, []);
  return element;
}

/** Listens to the window for as long as the component is mounted. */
export function useEvent(type: string, handle: (event: Event) => void): void {
  useEffect(() => {
    window.addEventListener(type, handle);
    return () => window.removeEventListener(type, handle);
  }, [type, handle]);
}

export function useClipboard(
  text = '',
): [copied: boolean, copy: () => Promise<void>, set: (copied: boolean) => void] {
  const [copied, setCopied] = useState(false);
  return [copied, () => navigator.clipboard.writeText(text).then(() => setCopied(true)), setCopied];
}

/** The user who is logged in. It is empty for a visitor, and until it has loaded. */
export function useUser(): Partial<User> {
  const dispatch = useAppDispatch();
  const id = useAppSelector((state) => selectUser(state)?.sub);
  const user = useAppSelector((state) => state.users.user as Partial<User>);
  const isKnown = user.id === id;
  useEffect(() => void (id && !isKnown && dispatch(getUser(id))), [dispatch, id, isKnown]);
  return isKnown ? user : NOBODY;
}
