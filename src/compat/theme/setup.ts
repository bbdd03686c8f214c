// On a site with Volto code, the build puts this module after `compat/setup.ts` and before those of the add-ons.
import { config } from '../../registry/config';
import { applyThemeDefaults } from './defaults';

applyThemeDefaults(config);
