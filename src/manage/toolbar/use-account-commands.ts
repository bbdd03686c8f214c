import { KeyRound, LogOut, MessagesSquare, Settings, UserRound } from 'lucide-react';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { canManageSite, hasAction } from '../gate/rights';
import { type Command, present } from '../parts/RowMenu';

export function useAccountCommands(): Command[] {
  const t = useTranslate();
  const manages = useAppSelector(canManageSite);
  const moderates = useAppSelector(hasAction('review-comments'));
  return present([
    { label: t({ id: 'Personal information' }), icon: UserRound, href: '/personal-information' },
    { label: t({ id: 'Change password' }), icon: KeyRound, href: '/change-password' },
    moderates && {
      label: t({ id: 'Moderate comments' }),
      icon: MessagesSquare,
      href: '/controlpanel/moderate-comments',
    },
    manages && { label: t({ id: 'Site setup' }), icon: Settings, href: '/controlpanel' },
    { label: t({ id: 'Log out' }), icon: LogOut, href: '/logout' },
  ]);
}
