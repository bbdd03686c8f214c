import type { Config } from 'portico-cms';
import './theme.css';

/** The site's own settings. They apply last, after those of Portico and of every add-on. */
export default function applyConfig(config: Config): Config {
  config.settings.navDepth = 2;
  return config;
}
