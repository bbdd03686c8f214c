import '../content/blocks.css';
import { CORE_BLOCKS } from '../blocks';
import { STYLE_CONVERTERS } from '../content/block-styles';
import { withTodaysBlocks } from '../content/older/answers';
import { createSlateSettings } from '../content/rich-text/settings';
import { createEditingSettings } from '../editor/richtext/settings';
import { msg } from '../i18n/translate';
import type { Config } from '../registry/config';
import { CREATE_CONTENT, GET_CONTENT, UPDATE_CONTENT } from '../store/resources/content';
import { GET_VERSION } from '../store/resources/history';

/** The core blocks, and the settings that all blocks share. */
export function applyBlocks(config: Config): Config {
  const { blocks, settings } = config;
  settings.slate = { ...createSlateSettings(), ...createEditingSettings() };
  settings.styleClassNameConverters = { ...STYLE_CONVERTERS };
  settings.styleClassNameExtenders = [];
  for (const block of CORE_BLOCKS.map((create) => create())) blocks.blocksConfig[block.id] = block;
  for (const action of [GET_CONTENT, GET_VERSION, CREATE_CONTENT, UPDATE_CONTENT])
    config.registerUtility({
      type: 'answer',
      name: 'olderBlocks',
      dependencies: { action },
      method: withTodaysBlocks,
    });
  blocks.requiredBlocks = ['title'];
  blocks.groupBlocksOrder = [
    { id: 'mostUsed', title: msg({ id: 'Most used' }) },
    { id: 'text', title: msg({ id: 'Text' }) },
    { id: 'media', title: msg({ id: 'Media' }) },
    { id: 'common', title: msg({ id: 'Common' }) },
  ];
  return config;
}
