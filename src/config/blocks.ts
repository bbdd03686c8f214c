import '../content/blocks.css';
import { CORE_BLOCKS } from '../blocks';
import { STYLE_CONVERTERS } from '../content/block-styles';
import { createSlateSettings } from '../content/rich-text/settings';
import { createEditingSettings } from '../editor/richtext/settings';
import { msg } from '../i18n/translate';
import type { Config } from '../registry/config';

/** The core blocks, and the settings that all blocks share. */
export function applyBlocks(config: Config): Config {
  const { blocks, settings } = config;
  settings.slate = { ...createSlateSettings(), ...createEditingSettings() };
  settings.styleClassNameConverters = { ...STYLE_CONVERTERS };
  settings.styleClassNameExtenders = [];
  for (const block of CORE_BLOCKS.map((create) => create())) blocks.blocksConfig[block.id] = block;
  blocks.requiredBlocks = ['title'];
  blocks.groupBlocksOrder = [
    { id: 'mostUsed', title: msg({ id: 'Most used' }) },
    { id: 'text', title: msg({ id: 'Text' }) },
    { id: 'media', title: msg({ id: 'Media' }) },
    { id: 'common', title: msg({ id: 'Common' }) },
  ];
  return config;
}
