import { createContext, useContext, useEffect } from 'react';

/** What one server render reports back about itself. */
export interface RenderReport {
  status: number;
  bodyClasses: Set<string>;
  /** Chunks of the lazy components that rendered, parents first. */
  chunks: Set<string>;
  /** Lazy components that were not loaded yet. The server waits for them and renders again. */
  pending: Array<Promise<unknown>>;
}

export function createRenderReport(): RenderReport {
  return { status: 200, bodyClasses: new Set(), chunks: new Set(), pending: [] };
}

/** Null in the browser. */
export const RenderReportContext = createContext<RenderReport | null>(null);

function setStatus(report: RenderReport | null, status: number): void {
  if (report) report.status = status;
}

/** Sets the HTTP status of the page being rendered. */
export function useStatus(status: number): void {
  setStatus(useContext(RenderReportContext), status);
}

const holders = new Map<string, number>();

function hold(name: string, change: number): void {
  const count = (holders.get(name) ?? 0) + change;
  holders.set(name, count);
  document.body.classList.toggle(name, count > 0);
}

/** Puts classes on `<body>` while the component is on show. */
export function useBodyClass(className: string): void {
  const report = useContext(RenderReportContext);
  if (report) for (const name of className.match(/\S+/g) ?? []) report.bodyClasses.add(name);
  useEffect(() => {
    const names = className.match(/\S+/g) ?? [];
    names.forEach((name) => hold(name, 1));
    return () => names.forEach((name) => hold(name, -1));
  }, [className]);
}
