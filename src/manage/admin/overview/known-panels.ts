import {
  ArrowUpCircle,
  Blocks,
  CalendarClock,
  Database,
  Globe,
  Image,
  Languages,
  ListTree,
  Mail,
  MessageSquare,
  MessagesSquare,
  Pencil,
  Puzzle,
  Search,
  Share2,
  ShieldCheck,
  Signpost,
  Undo2,
  UserCheck,
  UserRound,
  UsersRound,
  Waypoints,
  Zap,
} from 'lucide-react';
import { lazyComponent } from '../../../code-splitting/lazy';
import { msg } from '../../../i18n/translate';
import type { ControlPanels } from '../../../registry/screens';
import { hasAction } from '../../gate/rights';

// Each chunk costs visitors an entry in the bundle's table of chunks, so small panels travel together.
const PeoplePanels = lazyComponent(() => import('../people/PeoplePanels'));
const MaintenancePanels = lazyComponent(() => import('../maintenance/MaintenancePanels'));

const GENERAL = msg({ id: 'General' });
const CONTENT = msg({ id: 'Content' });
const PEOPLE = msg({ id: 'People' });
const MAINTENANCE = msg({ id: 'Maintenance' });

/** In the order of the overview. Any other panel of the backend is listed as the backend describes it. */
export const KNOWN_PANELS: ControlPanels = {
  site: {
    title: msg({ id: 'Site' }),
    description: msg({ id: 'Title, logo and robots.txt' }),
    group: GENERAL,
    icon: Globe,
  },
  navigation: {
    title: msg({ id: 'Navigation' }),
    description: msg({ id: 'What the menu shows' }),
    group: GENERAL,
    icon: ListTree,
  },
  language: {
    title: msg({ id: 'Languages' }),
    description: msg({ id: 'The languages of the site' }),
    group: GENERAL,
    icon: Languages,
  },
  'date-and-time': {
    title: msg({ id: 'Date and time' }),
    description: msg({ id: 'The time zone' }),
    group: GENERAL,
    icon: CalendarClock,
  },
  mail: {
    title: msg({ id: 'Mail' }),
    description: msg({ id: 'The server and the sender' }),
    group: GENERAL,
    icon: Mail,
  },
  search: {
    title: msg({ id: 'Search' }),
    description: msg({ id: 'What a search finds' }),
    group: GENERAL,
    icon: Search,
  },
  socialmedia: {
    title: msg({ id: 'Social media' }),
    description: msg({ id: 'The site’s accounts' }),
    group: GENERAL,
    icon: Share2,
  },
  aliases: {
    title: msg({ id: 'Redirects' }),
    description: msg({ id: 'Where old addresses lead' }),
    group: CONTENT,
    icon: Signpost,
    component: lazyComponent(() => import('../redirects/Redirects')),
    probe: '/@aliases?b_size=1',
  },
  'dexterity-types': {
    title: msg({ id: 'Content types' }),
    description: msg({ id: 'Fields, behaviours and first blocks' }),
    group: CONTENT,
    icon: Blocks,
    component: lazyComponent(() => import('../types/TypesPanel')),
    needs: 'dexterity-types',
  },
  rules: {
    title: msg({ id: 'Content rules' }),
    description: msg({ id: 'What happens when content changes' }),
    group: CONTENT,
    icon: Zap,
    component: lazyComponent(() => import('../rules/RulesPanel')),
    needs: 'content-rules',
  },
  discussion: {
    title: msg({ id: 'Comments' }),
    description: msg({ id: 'Who may comment' }),
    group: CONTENT,
    icon: MessageSquare,
  },
  'moderate-comments': {
    title: msg({ id: 'Moderate comments' }),
    description: msg({ id: 'What visitors have written' }),
    group: CONTENT,
    icon: MessagesSquare,
    component: lazyComponent(() => import('../moderation/Moderation')),
    right: hasAction('review-comments'),
    needs: 'discussion',
  },
  editing: {
    title: msg({ id: 'Editing' }),
    description: msg({ id: 'Locks, link checks, versions and the recycle bin' }),
    group: CONTENT,
    icon: Pencil,
  },
  imaging: {
    title: msg({ id: 'Images' }),
    description: msg({ id: 'Sizes and quality' }),
    group: CONTENT,
    icon: Image,
  },
  relations: {
    title: msg({ id: 'Relations' }),
    description: msg({ id: 'How items refer to each other' }),
    group: CONTENT,
    icon: Waypoints,
    component: lazyComponent(() => import('../relations/Relations')),
    probe: '/@relations',
  },
  users: {
    title: msg({ id: 'Users' }),
    description: msg({ id: 'Accounts and their roles' }),
    group: PEOPLE,
    icon: UserRound,
    component: PeoplePanels,
    probe: '/@roles',
  },
  groups: {
    title: msg({ id: 'Groups' }),
    description: msg({ id: 'Roles for many users at once' }),
    group: PEOPLE,
    icon: UsersRound,
    component: PeoplePanels,
    probe: '/@roles',
  },
  usergroupmembership: {
    title: msg({ id: 'Membership' }),
    description: msg({ id: 'Who is in which group' }),
    group: PEOPLE,
    icon: UserCheck,
    component: PeoplePanels,
    probe: '/@roles',
  },
  security: {
    title: msg({ id: 'Security' }),
    description: msg({ id: 'Registration and login' }),
    group: PEOPLE,
    icon: ShieldCheck,
  },
  addons: {
    title: msg({ id: 'Add-ons' }),
    description: msg({ id: 'Extensions of the backend' }),
    group: MAINTENANCE,
    icon: Puzzle,
    component: MaintenancePanels,
    probe: '/@addons',
  },
  undo: {
    title: msg({ id: 'Undo' }),
    description: msg({ id: 'Take back recent changes' }),
    group: MAINTENANCE,
    icon: Undo2,
    component: MaintenancePanels,
    probe: '/@database',
  },
  database: {
    title: msg({ id: 'Database' }),
    description: msg({ id: 'Size and cache' }),
    group: MAINTENANCE,
    icon: Database,
    component: MaintenancePanels,
    probe: '/@database',
  },
  'plone-upgrade': {
    title: msg({ id: 'Upgrade' }),
    description: msg({ id: 'Versions and pending steps' }),
    group: MAINTENANCE,
    icon: ArrowUpCircle,
    component: MaintenancePanels,
    probe: '/@upgrade',
  },
};

export default KNOWN_PANELS;
