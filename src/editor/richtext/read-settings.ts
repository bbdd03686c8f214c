import type { SlateSettings } from '../../content/rich-text/settings';
import { config } from '../../registry/config';
import type { EditingSettings } from './settings';

export const slateSettings = (): SlateSettings & EditingSettings =>
  config.settings.slate as SlateSettings & EditingSettings;
