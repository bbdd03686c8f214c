export type Marks = Record<string, true>;

const TAG_MARKS = new Map(
  Object.entries({
    strong: ['b', 'strong'],
    em: ['i', 'em', 'cite'],
    u: ['u', 'ins'],
    del: ['s', 'del', 'strike'],
    sub: ['sub'],
    sup: ['sup'],
    code: ['code', 'kbd', 'samp', 'tt', 'pre'],
  }).flatMap(([mark, tags]) => tags.map((tag) => [tag, mark])),
);

/** An element's inline styles, read from the attribute: the browser drops Word's own properties. */
export function stylesOf(element: Element): Map<string, string> {
  const rules = (element.getAttribute('style') ?? '').toLowerCase().split(';');
  return new Map(rules.map((rule) => rule.split(':', 2).map((part) => part.trim()) as [string, string]));
}

/** The marks inside an element. Styles win over tags: Google Docs wraps everything in a `<b>` that is not bold. */
export function marksInside(tag: string, styles: Map<string, string>, outer: Marks): Marks {
  const marks = { ...outer };
  const set = (mark: string, on: boolean): unknown => (on ? (marks[mark] = true) : delete marks[mark]);
  const own = TAG_MARKS.get(tag);
  if (own) set(own, true);

  const weight = styles.get('font-weight');
  if (weight && weight !== 'inherit') set('strong', weight.startsWith('bold') || parseInt(weight) >= 600);
  const slant = styles.get('font-style');
  if (slant && slant !== 'inherit') set('em', /italic|oblique/.test(slant));
  const decoration = styles.get('text-decoration-line') ?? styles.get('text-decoration') ?? '';
  if (decoration.includes('underline')) set('u', true);
  if (decoration.includes('line-through')) set('del', true);
  if (styles.get('vertical-align') === 'super') set('sup', true);
  if (styles.get('vertical-align') === 'sub') set('sub', true);
  return marks;
}

/** Titles are 26 to 28 points in the usual word processors, and first-level headings 20 at most. */
const TITLE_POINTS = 24;

/** Whether an element sets a title's size of type. Nothing if it sets none in points, as word processors do. */
export function isLargeInside(styles: Map<string, string>): boolean | undefined {
  const size = styles.get('font-size');
  return size?.endsWith('pt') ? parseFloat(size) >= TITLE_POINTS : undefined;
}
