import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { RawIntlProvider } from 'react-intl';
import { getIntl } from '../../i18n/intl';
import { AriaLocale } from './AriaLocale';

export interface Detached {
  render(node: ReactNode): void;
  remove(): void;
}

/** A React root beside the app's, for overlays that a function opens and that outlive the page's components. */
export function createDetached(): Detached {
  // Overlays put themselves into the body, so this element need not be in the document.
  const root = createRoot(document.createElement('div'));
  return {
    render: (node) =>
      root.render(
        <RawIntlProvider value={getIntl(document.documentElement.lang || 'en')}>
          <AriaLocale>{node}</AriaLocale>
        </RawIntlProvider>,
      ),
    remove: () => root.unmount(),
  };
}

/** Shows an overlay until it calls `answer`, and resolves with what it gave. */
export function ask<Answer>(render: (answer: (value: Answer) => void) => ReactNode): Promise<Answer> {
  const overlay = createDetached();
  return new Promise<Answer>((resolve) => overlay.render(render(resolve))).finally(overlay.remove);
}
