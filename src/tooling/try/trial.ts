import type { Browser } from 'playwright-core';
import type { BlockData } from '../../api/types';
import { openTab } from './browser';
import { createPage, createTargets } from './content';
import { failure, type Report } from './findings';
import type { TrialSite } from './site';
import { edit, insert, visit } from './steps';
import type { sampleOf, Survey } from './survey';

export interface Trial extends Survey {
  site: TrialSite;
  browser: Browser;
  sampleOf: typeof sampleOf;
  report: Report;
}

/** Uses each block and screen as a visitor and as an editor, and reports what threw. */
export async function runTrial({ site, browser, blocks, screens, sampleOf, report }: Trial): Promise<void> {
  const visitor = await openTab(browser, site, false);
  const editor = await openTab(browser, site, true);

  async function step<Result>(name: string, act: () => Promise<Result>): Promise<Result | undefined> {
    let result: Result | undefined;
    let stopped: Error | undefined;
    try {
      result = await act();
    } catch (error) {
      stopped = error as Error;
    }
    const findings = [...(await site.takeErrors()), ...visitor.takeErrors(), ...editor.takeErrors()];
    report.add(name, stopped ? [...findings, failure(stopped.message.split('\n')[0]!)] : findings);
    return result;
  }

  const { page, image } = await createTargets(site);
  await step('A page, for a visitor', () => visit(visitor, page['@id']));
  await step('A page, in the editor', () => visit(editor, `${page['@id']}/edit`));
  // Every later step would fail in the same way.
  if (report.failures > 0) return;

  for (const { type, variations } of blocks) {
    const added = await step(`Block ${type}: added from the chooser, if it is offered`, () =>
      insert(editor, site, type),
    );
    const start: BlockData = added ?? { '@type': type };
    for (const variation of variations.length > 1 ? variations : [undefined]) {
      const name = `Block ${type}${variation ? ` as ${variation}` : ''}`;
      const address = await createPage(
        site,
        sampleOf({ ...start, ...(variation && { variation }) }, page, image),
      );
      await step(`${name}: rendered on the server and shown`, () => visit(visitor, address));
      await step(`${name}: selected in the editor`, () => edit(editor, address));
    }
  }
  for (const address of screens) {
    await step(`Screen ${address}, for a visitor`, () => visit(visitor, address));
    await step(`Screen ${address}, for an administrator`, () => visit(editor, address));
  }
}
