import { type ReactNode, useEffect } from 'react';
import { RawIntlProvider } from 'react-intl';
import { useAppSelector } from '../store/hooks';
import { getIntl } from './intl';
import { directionOf } from './locale';

export function LocaleProvider({ children }: { children: ReactNode }): ReactNode {
  const intl = useAppSelector((state) => getIntl(state.intl.locale));
  useEffect(() => {
    document.documentElement.lang = intl.locale;
    document.documentElement.dir = directionOf(intl.locale);
  }, [intl.locale]);
  return <RawIntlProvider value={intl}>{children}</RawIntlProvider>;
}
