/*
 * A theme's CSS selects blocks by the markup around them on the page, which the editor's canvas does not have. These
 * functions put the classes of that markup on the elements that the canvas has in the same places. They work on the
 * DOM, so that no block is mounted again, and loses its caret, when the theme groups the blocks anew.
 */
import { COUNTS } from '../blocks/grid-context';

/** What the theme's block renderer gives a block on the page. */
export interface Setting {
  /** The classes of the element around the block, which may hold its neighbours too. */
  groupClasses: string[];
  /** Those that the block's view gets. */
  blockClasses: string[];
  /** The custom properties of both, as declarations. */
  style: string;
  continuesFromAbove: boolean;
  continuesBelow: boolean;
}

/** The editor's own elements between a frame and the markup of its block. */
const HOLDERS = ':scope > :is(.block-preview, .text-input), :scope > .slateTable > .table-scroll';

/** Makes a function that gives an element classes in place of those that it gave before. */
function lender(): (element: Element, classNames: string[]) => void {
  const lent = new WeakMap<Element, string[]>();
  return (element, classNames) => {
    const { classList } = element;
    const stale = (lent.get(element) ?? []).filter((name) => !classNames.includes(name));
    const missing = classNames.filter((name) => !classList.contains(name));
    if (stale.length > 0) classList.remove(...stale);
    if (missing.length > 0) classList.add(...missing);
    lent.set(element, classNames);
  };
}

const lendStructure = lender();
const lendStyles = lender();

function dressFrame(frame: HTMLElement, setting: Setting): void {
  for (const element of [frame, ...frame.querySelectorAll(HOLDERS)])
    lendStructure(element, setting.groupClasses);
  // Edit sides that were written for Volto leave these to its editor.
  for (const block of frame.querySelectorAll(':scope > .block')) lendStyles(block, setting.blockClasses);
  if (frame.dataset.lentStyle !== setting.style)
    frame.style.cssText = frame.dataset.lentStyle = setting.style;
  frame.toggleAttribute('data-from-above', setting.continuesFromAbove);
  frame.toggleAttribute('data-to-below', setting.continuesBelow);
}

function dressGrid(columns: Element): void {
  lendStructure(columns.parentElement!, [COUNTS[columns.children.length - 1] ?? 'twelve']);
  lendStructure(columns, ['ui', 'stackable', 'stretched', 'grid']);
  for (const column of columns.children) lendStructure(column, ['column']);
  for (const text of columns.querySelectorAll(':scope > * > .text-input')) lendStructure(text, ['slate']);
}

/** Brings the canvas up to date. Calling it again changes nothing. */
export function dressCanvas(canvas: HTMLElement, settings: Map<string, Setting>): void {
  if (!canvas.id) canvas.id = 'page-document';
  for (const frame of canvas.querySelectorAll<HTMLElement>(':scope > * > .block-frame')) {
    const setting = settings.get(frame.dataset.block ?? '');
    if (setting) dressFrame(frame, setting);
  }
  for (const columns of canvas.querySelectorAll('.gridBlock > .grid-items')) dressGrid(columns);
  for (const table of canvas.querySelectorAll('.slate-table-block')) lendStructure(table, ['ui', 'table']);
}

const customProperties = ({ style }: HTMLElement): string[] =>
  [...style].filter((name) => name.startsWith('--')).map((name) => `${name}:${style.getPropertyValue(name)}`);

/** Reads the settings from a rendering of the page in which each block is an element with `data-marks`. */
export function readSettings(rendering: HTMLElement): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  for (const marker of rendering.querySelectorAll<HTMLElement>('[data-marks]')) {
    const group = marker.parentElement!;
    const isGrouped = group !== rendering;
    settings.set(marker.dataset.marks!, {
      groupClasses: [...group.classList],
      blockClasses: [...marker.classList],
      style: [group, marker].flatMap(customProperties).join(';'),
      continuesFromAbove: isGrouped && !!marker.previousElementSibling,
      continuesBelow: isGrouped && !!marker.nextElementSibling,
    });
  }
  return settings;
}
