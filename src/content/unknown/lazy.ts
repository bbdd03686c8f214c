import { lazyComponent } from '../../code-splitting/lazy';

/** Only pages with a block of an unknown type load it. */
export const UnknownBlock = lazyComponent(() => import('./UnknownBlock'));
