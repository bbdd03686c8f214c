import type { ApiClient, ApiFailure, Content } from '../../../api/types';
import { flattenToAppURL, getBaseUrl } from '../../../api/urls';
import type { Thunk } from '../../../registry/types';
import { type Part, partsOf } from './inventory';

/** Each different target costs a request. */
export const MAX_LINKS = 200;
const AT_ONCE = 4;

export interface Finding {
  problem:
    | 'missing-image'
    | 'missing-alt'
    | 'skipped-heading'
    | 'empty-link'
    | 'broken-link'
    | 'private-link'
    | 'unchecked-link';
  /** The words or the address by which an editor knows the place. */
  subject: string;
  block?: string[];
}

type Problem = Finding['problem'];

/** The item that an address on this site belongs to, without a download, a scale or a screen after it. */
function targetOf(address: string): string | undefined {
  const path = flattenToAppURL(address.replace(/^\$\{(portal_url|navigation_root_url)\}/, ''));
  // The backend replaces a link by UID with its target's address, unless the target is gone.
  const unresolved = /^(\.\.\/)*(resolveuid\/\w+)/.exec(path)?.[2];
  if (unresolved) return `/${unresolved}`;
  return /^\/(?!\/)/.test(path) ? getBaseUrl(path.replace(/\/(@@|@|ics_view).*/, '') || '/') : undefined;
}

async function problemOf(path: string, api: ApiClient): Promise<Problem | undefined> {
  if (path.startsWith('/resolveuid/')) return 'broken-link';
  try {
    const target = await api.get<Content>(path, { params: { include_items: false } });
    return target?.review_state === 'private' ? 'private-link' : undefined;
  } catch (error) {
    const { status } = error as ApiFailure;
    return status === 404
      ? 'broken-link'
      : status === 401 || status === 403
        ? 'private-link'
        : 'unchecked-link';
  }
}

async function lookUp(paths: string[], api: ApiClient): Promise<Map<string, Problem | undefined>> {
  const problems = new Map<string, Problem | undefined>(paths.map((path) => [path, 'unchecked-link']));
  const waiting = paths.slice(0, MAX_LINKS);
  async function work(): Promise<void> {
    for (let path = waiting.pop(); path; path = waiting.pop()) problems.set(path, await problemOf(path, api));
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return problems;
}

/** What would trouble a visitor of this item, in reading order. Links to other sites are not followed. */
export function runChecks(item: Content): Thunk<Promise<Finding[]>> {
  return async (_dispatch, _getState, api) => {
    const parts = partsOf(item);
    const targetIn = (part: Part): string => ('address' in part && targetOf(part.address)) || '';
    const targets = new Set(
      parts.map(targetIn).filter((path) => path && path !== '/' && path !== item['@id']),
    );
    const problems = await lookUp([...targets], api);

    const findings: Finding[] = [];
    // The page's title is its first heading.
    let level = 1;
    for (const part of parts) {
      const report = (problem: Problem, subject: string): unknown =>
        findings.push({ problem, subject, block: part.block });
      if (part.kind === 'heading') {
        if (part.level > level + 1) report('skipped-heading', part.text);
        level = part.level;
        continue;
      }
      if (part.kind === 'missing-image') {
        report('missing-image', part.text);
        continue;
      }
      if (part.kind === 'image' && !part.alt?.trim()) report('missing-alt', part.address);
      if (part.kind === 'link' && (/^#?$/.test(part.address) || part.text?.trim() === ''))
        report('empty-link', part.text?.trim() || part.address);
      const problem = problems.get(targetIn(part));
      if (problem) report(problem, part.address);
    }
    return findings;
  };
}
