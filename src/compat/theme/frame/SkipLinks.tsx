import type { ReactNode } from 'react';
import { SkipLinks as Links } from '../../../site/frame/SkipLinks';

/** In Volto's markup, `#main` is the whole page. */
export function SkipLinks(): ReactNode {
  return <Links contentId="main-content" />;
}
