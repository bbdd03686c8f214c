import type { ReactNode } from 'react';
import type { Config } from '../registry/config';
import type { AnyComponent } from '../registry/types';
import { DefaultBlockView } from './components/field-views';
import { useClient } from './helpers/hooks';
import { type Props, staticsOf } from './react/inject';
import { settingsInVain } from './settings';
import { endOfStart } from './stand-in';
import { allowPublicOrigins, variablesInVain } from './variables.server';

const NO_BOX = { display: 'contents' };
const AS_SENT = { __html: '' };

/**
 * A consent banner is an open dialog from the start. The server leaves its portal out, and React would give up
 * hydrating the whole page over that. So the server's markup is left alone, and then replaced.
 */
function mountedAfresh(Extra: AnyComponent): AnyComponent {
  function Afresh(props: Props): ReactNode {
    const hydrating = !useClient() && !__SERVER__;
    if (hydrating)
      return <div key="sent" style={NO_BOX} dangerouslySetInnerHTML={AS_SENT} suppressHydrationWarning />;
    return (
      <div style={NO_BOX}>
        <Extra {...props} />
      </div>
    );
  }
  return Object.assign(Afresh, staticsOf(Extra));
}

function finishServer(config: Config): void {
  allowPublicOrigins(config.settings);
  const inVain = settingsInVain(config);
  if (inVain.length > 0) {
    console.warn(
      `Warning: Portico's own pages do not follow ${inVain.join(', ')}. "portico addons" shows who set what.`,
    );
  }
  for (const warning of variablesInVain(process.env)) console.warn(`Warning: ${warning}`);
}

/** The build runs this after the loaders of all add-ons and of the project. */
export function finishVoltoConfig(config: Config): Config {
  config.settings.appExtras = config.settings.appExtras.map((extra) => ({
    ...extra,
    component: mountedAfresh(extra.component),
  }));
  for (const block of Object.values(config.blocks.blocksConfig)) {
    if (block?.blockSchema) block.view ??= DefaultBlockView;
  }
  if (__SERVER__) finishServer(config);
  endOfStart();
  return config;
}
