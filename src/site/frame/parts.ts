import { config } from '../../registry/config';
import type { AnyComponent } from '../../registry/types';
import { Frame } from './Frame';
import { SkipLinks } from './SkipLinks';

/** The parts around the page that a theme can replace, by their names in the registry. */
export const frameParts = (): Record<'Frame' | 'SkipLinks', AnyComponent> => ({
  Frame: config.getComponent('Frame').component ?? Frame,
  SkipLinks: config.getComponent('SkipLinks').component ?? SkipLinks,
});
