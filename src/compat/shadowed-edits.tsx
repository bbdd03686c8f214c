import type { ReactNode } from 'react';
import type { Config } from '../registry/config';
import type { Props } from './react/inject';

/**
 * The editor trusts a core block's edit side to leave its `data` alone, which a shadow written for Volto may not.
 * Behind another component, the edit sides of these blocks are hosted as an add-on's are.
 */
export function hostAsForeign(config: Config, ids: string[]): Config {
  for (const id of ids) {
    const block = config.blocks.blocksConfig[id];
    const Edit = block?.edit;
    if (Edit) block.edit = (props: Props): ReactNode => <Edit {...props} />;
  }
  return config;
}
