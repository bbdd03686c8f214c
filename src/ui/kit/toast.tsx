import './toast.css';
import { CircleAlert, CircleCheck, Info, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Text,
  UNSTABLE_Toast as Toast,
  UNSTABLE_ToastContent as ToastContent,
  UNSTABLE_ToastQueue as ToastQueue,
  UNSTABLE_ToastRegion as ToastRegion,
} from 'react-aria-components/Toast';
import { Button } from './Button';
import { createDetached, type Detached } from './detached';

const ICONS = { success: CircleCheck, error: CircleAlert, info: Info };
const SHOWN_FOR = 6000;

export interface ToastOptions {
  action?: { label: string; onPress(): void };
  /** Milliseconds to show it for, or 0 until it is closed. Default: by its tone. */
  timeout?: number;
  onClose?(): void;
  /** Closes it when aborted. */
  signal?: AbortSignal;
}

interface Note extends ToastOptions {
  tone: keyof typeof ICONS;
  text: ReactNode;
}

function Toasts({ queue }: { queue: ToastQueue<Note> }): ReactNode {
  return (
    <ToastRegion queue={queue} className="kit-toasts">
      {({ toast: entry }) => {
        const { tone, text, action } = entry.content;
        const Icon = ICONS[tone];
        return (
          <Toast toast={entry} className="kit-toast" data-tone={tone}>
            <Icon aria-hidden />
            <ToastContent className="kit-toast-text">
              <Text slot="title">{text}</Text>
            </ToastContent>
            {action && (
              <Button slot="close" size="small" aria-label={action.label} onPress={action.onPress}>
                {action.label}
              </Button>
            )}
            <Button slot="close" variant="quiet" size="small" icon={X} className="kit-icon-only" />
          </Toast>
        );
      }}
    </ToastRegion>
  );
}

let shown: { queue: ToastQueue<Note>; overlay: Detached } | undefined;

function show(tone: Note['tone']) {
  return (text: ReactNode, options: ToastOptions = {}): void => {
    shown ??= { queue: new ToastQueue<Note>({ maxVisibleToasts: 3 }), overlay: createDetached() };
    const { queue, overlay } = shown;
    overlay.render(<Toasts queue={queue} />);
    for (const { key, content } of queue.visibleToasts) if (content.text === text) queue.close(key);
    // What must be read or acted on gets as long as it needs.
    const { onClose, timeout = tone === 'error' ? 0 : SHOWN_FOR * (options.action ? 2 : 1) } = options;
    const key = queue.add({ tone, text, ...options }, { timeout: timeout || undefined, onClose });
    options.signal?.addEventListener('abort', () => queue.close(key));
  };
}

/** Short notes at the foot of the window. They outlive navigation, and an error stays until it is closed. */
export const toast = { success: show('success'), error: show('error'), info: show('info') };
