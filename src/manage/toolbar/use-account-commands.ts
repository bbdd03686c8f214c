import { MessagesSquare } from 'lucide-react';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { hasAction } from '../gate/rights';
import { type Command, present } from '../parts/RowMenu';
import { useScreenCommands } from './use-screen-commands';

const isLogout = ({ href }: Command): boolean => href === '/logout';

/** The account menu: its screens, a short cut for reviewers, who cannot open the site setup, and last the way out. */
export function useAccountCommands(): Command[] {
  const t = useTranslate();
  const screens = useScreenCommands('account');
  const moderates = useAppSelector(hasAction('review-comments'));
  return present([
    ...screens.filter((command) => !isLogout(command)),
    moderates && {
      label: t({ id: 'Moderate comments' }),
      icon: MessagesSquare,
      href: '/controlpanel/moderate-comments',
    },
    screens.find(isLogout),
  ]);
}
