import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';

/** What a new password does to the sessions that the old one opened. Plone's tokens stay valid. */
export function useSessionsNotice(): string {
  const t = useTranslate();
  return useAppSelector((state) => state.site.data.features?.ends_sessions)
    ? t({ id: 'A new password ends all other sessions.' })
    : t({
        id: 'This backend cannot end sessions. Whoever is logged in with the old password stays logged in.',
      });
}
