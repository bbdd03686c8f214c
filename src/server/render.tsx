import type { Location } from 'history';
import { renderToString } from 'react-dom/server';
import { withOrigin } from '../api/urls';
import { SafeModeContext } from '../rendering/Guard';
import { createStaticHistory } from '../router/history';
import { ReduxAsyncConnect } from '../router/ReduxAsyncConnect';
import { createRenderReport, type RenderReport, RenderReportContext } from '../rendering/render-context';
import { reportError } from '../registry/report-error';
import type { Route, Store } from '../registry/types';

export interface Rendered extends RenderReport {
  markup: string;
  safeMode: boolean;
}

/** Lazy components nest, and each level that was never loaded costs one more pass. */
const MAX_PASSES = 10;

/** Renders a loaded store. One pass is the rule; a cold lazy component or a throw adds another. */
export async function renderApp(store: Store, routes: Route[], origin: string): Promise<Rendered> {
  const history = createStaticHistory(store.getState().router.location as Location);
  let safeMode = false;
  for (let pass = 1; ; pass++) {
    const report = createRenderReport();
    try {
      const markup = withOrigin(origin, () =>
        renderToString(
          <RenderReportContext value={report}>
            <SafeModeContext value={safeMode}>
              <ReduxAsyncConnect store={store} routes={routes} history={history} />
            </SafeModeContext>
          </RenderReportContext>,
        ),
      );
      if (report.pending.length === 0 || pass >= MAX_PASSES) return { ...report, markup, safeMode };
    } catch (error) {
      if (safeMode) throw error;
      reportError(error);
      safeMode = true;
    }
    await Promise.allSettled(report.pending);
  }
}
