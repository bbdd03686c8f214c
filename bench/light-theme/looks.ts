import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Browser } from '@playwright/test';
import type { Batch } from '../../src/api/types';
import type { Frontend } from '../support/frontends';
import { difference } from './difference';
import { fileFor, takeScreenshots } from './screenshots';

const WIDTHS = [1280, 390];
const MOST_PIXELS = 0.02;
const LEAST_PAGES = 0.9;

/** The path of every page that a visitor can see. A Link has none, since it redirects. */
export async function publicPages(plone: string): Promise<string[]> {
  const answer = await fetch(`${plone}/@search?b_size=1000&sort_on=path`, {
    headers: { Accept: 'application/json' },
  });
  const { items } = (await answer.json()) as Batch;
  return items
    .filter((item) => item['@type'] !== 'Link')
    .map((item) => item['@id'].slice(plone.length) || '/');
}

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

/** Prints how far each page is from Volto's, and tells whether enough are close. Volto's screenshots are kept. */
export async function compareLooks(
  browser: Browser,
  frontends: Frontend[],
  pages: string[],
  out: string,
): Promise<boolean> {
  const [portico, volto, marked] = ['portico', 'volto', 'difference'].map((name) => path.join(out, name));
  for (const folder of [portico, marked]) rmSync(folder, { recursive: true, force: true });
  mkdirSync(marked, { recursive: true });
  let met = true;
  for (const width of WIDTHS) {
    await Promise.all(
      frontends.map(({ name, url }) => takeScreenshots(browser, url, pages, width, path.join(out, name))),
    );
    let close = 0;
    for (const page of pages) {
      const [ours, theirs, result] = [portico, volto, marked].map((folder) => fileFor(folder, page, width));
      const share = await difference(ours, theirs, result);
      if (share < MOST_PIXELS) close++;
      console.log(
        `${width} px  ${percent(share).padStart(7)}  ${page}${share < MOST_PIXELS ? '' : '  (over)'}`,
      );
    }
    console.log(
      `At ${width} px, ${close} of ${pages.length} pages differ in under ${percent(MOST_PIXELS)} of their pixels.\n`,
    );
    met &&= close >= LEAST_PAGES * pages.length;
  }
  return met;
}
