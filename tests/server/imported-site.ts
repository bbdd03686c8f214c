import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { importSite } from '../../src/backend/commands';
import { startTestSite, type TestSite } from '../../src/backend/testing';
import { writeFiles } from '../support/exports';
import { serve, withSession } from './harness';

const BROWSER = { Accept: 'text/html,*/*;q=0.8' };

/** An embedded backend with these files imported, for all tests of a file. `visit` serves it for one test. */
export function importedSite(files: () => Record<string, unknown> | Promise<Record<string, unknown>>) {
  let backend: TestSite;
  beforeAll(async () => {
    backend = await startTestSite();
    const source = writeFiles(mkdtempSync(path.join(tmpdir(), 'portico-export-')), await files());
    await importSite({ dataDir: backend.dataDir, source });
    rmSync(source, { recursive: true });
  });
  afterAll(() => backend.close());

  return async function visit(addon?: (config: any) => void) {
    const { send } = await serve({ env: { RAZZLE_INTERNAL_API_PATH: backend.url }, addon });
    const { headers: session } = withSession(backend.admin.token!);
    return {
      backend,
      send,
      asVisitor: (address: string) => send(address, { headers: BROWSER }),
      asEditor: (address: string) => send(address, { headers: { ...BROWSER, ...session } }),
    };
  };
}
