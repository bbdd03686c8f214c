import { useBodyClass } from '../../rendering/render-context';
import { itemPathOf } from '../../router/screen-address';
import { useAppSelector } from '../../store/hooks';

/** Screens that are for everyone, and so not `cms-ui`. */
const PUBLIC_SCREENS = /^(search|sitemap|contact-form|login|logout|register|password-?reset)$/;

const toName = (text: string): string => text.toLowerCase().replace(/[^\w-]+/g, '-');

/** Describes the page on `<body>`, in Volto's class names, for themes to select by. */
export function BodyClasses({ pathname }: { pathname: string }): null {
  const type = useAppSelector((state) => state.content.data?.['@type']);
  const loggedIn = useAppSelector((state) => !!state.userSession.token);
  const base = useAppSelector((state) => itemPathOf(state, pathname));
  const section = base.split('/')[1];
  const screen = pathname.slice(base.length).split('/').find(Boolean);
  const names = [
    `view-${toName(screen ?? 'view')}view`,
    section ? `section-${toName(section)}` : 'siteroot',
    type ? `contenttype-${toName(type)}` : '',
    loggedIn ? 'is-authenticated' : 'is-anonymous',
    screen && !PUBLIC_SCREENS.test(screen) ? 'cms-ui' : 'public-ui',
  ];
  useBodyClass(names.join(' '));
  return null;
}
