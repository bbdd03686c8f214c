import postcss, { type AtRule, type Declaration, type Rule } from 'postcss';

export const SEMANTIC_COMPONENT =
  /semantic-ui-react[\\/]dist[\\/]\w+[\\/](?:elements|collections|modules|views)[\\/](\w+)[\\/](?!index\.js)\w+\.js$/;
export const SEMANTIC_SHEET = /semantic-ui-css[\\/]components[\\/]\w+\.css$/;

/** The sheets that a class beside `ui` can call for. Those that style bare elements, `site` and `reset`, are not among them. */
const SHEETS = new Set(
  `accordion breadcrumb button card checkbox comment container dimmer divider dropdown embed feed form grid header
  image input label list loader menu message modal placeholder popup progress rail rating reveal search segment
  statistic step tab table`.split(/\s+/),
);

/** Components whose markup has classes from another sheet than their own. */
const NEEDS: Record<string, string[]> = {
  Advertisement: ['ad'],
  Dropdown: ['dropdown', 'transition'],
  Modal: ['dimmer', 'modal', 'transition'],
  Popup: ['popup', 'transition'],
  Search: ['search', 'transition'],
};

/** Semantic's stock font and link colours, and what the theme has in their place. */
const THEMED: Array<[RegExp, string]> = [
  [/^'Lato',.*/, 'var(--font-body)'],
  [/#4183c4/gi, 'var(--color-accent)'],
  [/#1e70bf/gi, 'var(--color-accent-hover)'],
];

export const sheetOf = (name: string): string => `semantic-ui-css/components/${name}.css`;

export function sheetsForComponent(component: string): string[] {
  return NEEDS[component] ?? [component.toLowerCase()];
}

export function sheetsForClasses(className: string): string[] {
  const classes = className.split(/\s+/);
  return classes.includes('ui') ? classes.filter((name) => SHEETS.has(name)) : [];
}

/** Every browser that Portico supports reads WOFF2, so the build need not carry four more formats. */
function keepWoff2(face: AtRule): void {
  face.walkDecls('src', (source) => {
    if (source.value.includes('data:')) return;
    const woff2 = /url\([^)]*\.woff2"\) format\('woff2'\)/.exec(source.value)?.[0];
    if (woff2) source.value = woff2;
    else source.remove();
  });
}

function applyTheme(declaration: Declaration): void {
  for (const [stock, token] of THEMED) declaration.value = declaration.value.replace(stock, token);
  const { selector = '' } = declaration.parent as { selector?: string };
  if (!selector.includes('.primary')) return;
  declaration.value = declaration.value
    .replace(/#2185d0/gi, 'var(--color-accent)')
    .replace(/#(1678c2|0d71bb|1a69a4|1279c6)/gi, 'var(--color-accent-hover)');
}

/** Volto's grid has twelve columns, and Semantic's has sixteen. */
function toTwelveColumns(rule: Rule): void {
  if (!/ wide[ \w]*["']\]\.column/.test(rule.selector)) return;
  rule.walkDecls('width', (width) => {
    const share = Math.min(100, (parseFloat(width.value) * 16) / 12);
    if (width.value.endsWith('%')) width.value = `${Number(share.toFixed(6))}%`;
  });
}

/**
 * Puts one of Semantic's sheets into a cascade layer. It then wins over the theme's rules for bare elements, and
 * loses to Portico's blocks and controls and to every add-on.
 */
export function scopeSheet(css: string): string {
  const root = postcss.parse(css);
  root.walkAtRules('font-face', keepWoff2);
  root.walkDecls(applyTheme);
  root.walkRules(toTwelveColumns);
  return `@layer blocks.semantic {\n${root.toString()}\n}`;
}
