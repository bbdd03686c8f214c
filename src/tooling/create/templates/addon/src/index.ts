import { type Config, msg } from 'portico-cms';
import { blockSchema } from './schema';
import { View } from './View';

export default function applyConfig(config: Config): Config {
  config.blocks.blocksConfig.myAddon = {
    id: 'myAddon',
    title: msg({ id: 'My addon' }),
    group: 'common',
    view: View,
    blockSchema,
  };
  return config;
}
