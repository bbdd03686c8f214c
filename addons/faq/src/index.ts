import { CircleHelp } from 'lucide-react';
import { type Config, lazyComponent, preload } from 'portico-cms';
import { questionsOf } from './questions';
import { faqSchema, title } from './schema';

declare module 'portico-cms' {
  interface Settings {
    /** Marks questions and answers up for search engines. Default: false. */
    faqStructuredData?: boolean;
  }
}

export default function applyConfig(config: Config): Config {
  config.blocks.blocksConfig.faq = {
    id: 'faq',
    title,
    icon: CircleHelp,
    group: 'common',
    view: lazyComponent(() => import('./View')),
    blockSchema: faqSchema,
    getAsyncData: (context) => preload(context, questionsOf(context.data, context.path)),
  };
  return config;
}

/** Enabled as `portico-faq:structuredData`. */
export function structuredData(config: Config): Config {
  config.settings.faqStructuredData = true;
  return config;
}
