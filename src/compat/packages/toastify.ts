import type { ReactNode } from 'react';
import { reportError } from '../../registry/report-error';

type Tone = 'success' | 'error' | 'info';
type Id = string | number;
type Content = ReactNode | ((props: { closeToast(): void }) => ReactNode);

interface Options {
  /** While a toast with this id shows, no second one does. */
  toastId?: Id;
  type?: string;
  autoClose?: number | false;
  onClose?(): void;
}

interface Shown {
  content: Content;
  options: Options;
  closing: AbortController;
}

const TYPE = { INFO: 'info', SUCCESS: 'success', WARNING: 'warning', ERROR: 'error', DEFAULT: 'default' };
const TONES: Record<string, Tone | undefined> = { success: 'success', error: 'error', warning: 'error' };
const PLACES = ['top-left', 'top-center', 'top-right', 'bottom-left', 'bottom-center', 'bottom-right'];

const shown = new Map<Id, Shown>();
let count = 0;

function show(content: Content, given?: Options | null): Id {
  const options = given ?? {};
  const id = options.toastId ?? ++count;
  if (__SERVER__ || shown.has(id)) return id;
  const entry: Shown = { content, options, closing: new AbortController() };
  shown.set(id, entry);
  import('../../ui/kit/toast').then(({ toast }) => {
    if (shown.get(id) !== entry) return;
    const text = typeof content === 'function' ? content({ closeToast: () => dismiss(id) }) : content;
    toast[TONES[options.type ?? ''] ?? 'info'](text, {
      timeout: options.autoClose === false ? 0 : options.autoClose,
      signal: entry.closing.signal,
      onClose() {
        if (shown.get(id) !== entry) return;
        shown.delete(id);
        options.onClose?.();
      },
    });
  }, reportError);
  return id;
}

/** Takes a toast away without telling its `onClose`. */
function remove(id: Id): Shown | undefined {
  const entry = shown.get(id);
  shown.delete(id);
  entry?.closing.abort();
  return entry;
}

/** Without an id, it closes all that add-ons have opened. */
function dismiss(id?: Id | null): void {
  for (const each of id == null ? [...shown.keys()] : [id]) remove(each)?.options.onClose?.();
}

function update(id: Id, { render, ...options }: Options & { render?: Content } = {}): void {
  const before = remove(id);
  if (before) show(render ?? before.content, { ...before.options, toastId: id, ...options });
}

const ofType =
  (type: string) =>
  (content: Content, options?: Options | null): Id =>
    show(content, { ...options, type });

/** react-toastify 5's `toast`, shown as Portico's own. Those all appear in one place, whatever their `position`. */
export const toast = Object.assign(show, {
  success: ofType(TYPE.SUCCESS),
  info: ofType(TYPE.INFO),
  error: ofType(TYPE.ERROR),
  warn: ofType(TYPE.WARNING),
  warning: ofType(TYPE.WARNING),
  isActive: (id: Id): boolean => shown.has(id),
  dismiss,
  update,
  TYPE,
  POSITION: Object.fromEntries(PLACES.map((place) => [place.toUpperCase().replace('-', '_'), place])),
});
