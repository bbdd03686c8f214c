import type { ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components/I18nProvider';
import { useIntl } from 'react-intl';

/** Gives react-aria the page's language. Left alone it takes the browser's, which the server cannot know. */
export function AriaLocale({ children }: { children: ReactNode }): ReactNode {
  return <I18nProvider locale={useIntl().locale}>{children}</I18nProvider>;
}
