// An entry of the trial's server bundle: what an add-on registers is known only once its loader has run.
import type { BlockData, Summary } from '../../api/types';
import { enhancedSchemaOf } from '../../editor/schema/enhance';
import { getIntl } from '../../i18n/intl';
import { config } from '../../registry/config';
import { traceConfig } from '../addons/trace-config';
import { fillSample } from './samples';

export interface SurveyedBlock {
  type: string;
  /** The ids of its variations. */
  variations: string[];
}

export interface Survey {
  blocks: SurveyedBlock[];
  /** An address for each route that the add-ons add. */
  screens: string[];
}

/** An address that a route's pattern matches, unless the pattern needs more than its parameters filled in. */
function addressOf(pattern: string): string[] {
  const address = pattern.replace(/\/(\*+|:\w+\?)/g, '').replace(/:\w+/g, 'sample');
  // Logging out would end the session that the other screens are tried in.
  return /^(\/[\w.@-]+)+$/.test(address) && !address.endsWith('/logout') ? [address] : [];
}

/** The blocks that these add-ons add or change, and their screens. With `everyBlock`, all the site's blocks. */
export function survey(addons: string[], everyBlock: boolean): Survey {
  const keys = [...traceConfig()]
    .filter(([, authors]) => authors.some((author) => addons.includes(author.split(':')[0]!)))
    .map(([key]) => `${key}.`);
  const touches = (prefix: string): boolean => keys.some((key) => key.startsWith(`${prefix}.`));
  const routes = config.addonRoutes.filter((_route, index) => touches(`addonRoutes.${index}`));
  return {
    blocks: Object.entries(config.blocks.blocksConfig)
      .filter(([type, block]) => block?.view && (everyBlock || touches(`blocks.blocksConfig.${type}`)))
      .map(([type, block]) => ({ type, variations: block.variations?.map(({ id }) => id) ?? [] })),
    screens: [...new Set(routes.flatMap(({ path }) => [path ?? []].flat()).flatMap(addressOf))],
  };
}

/** A block with content in the settings that are still empty. Call `survey` first. */
export function sampleOf(data: BlockData, page: Summary, image: Summary): BlockData {
  const intl = getIntl('en');
  try {
    const schema = enhancedSchemaOf(config.blocks.blocksConfig[data['@type']], data, intl);
    return fillSample(data, schema, { page, image }) as BlockData;
  } catch {
    // This schema needs the editor's props. If it throws there too, the editor reports it.
    return data;
  }
}
