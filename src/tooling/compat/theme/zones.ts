/*
 * A Volto theme styles bare elements and common class names, and so does Portico. Each side's rules get a condition
 * that keeps them in its zone. It is wrapped in `:where()`, so no rule's specificity changes.
 *
 * Portico's rules are told from the others by their cascade layers.
 */
import type { AtRule, Container, Root, Rule } from 'postcss';
import parser from 'postcss-selector-parser';

/** The editor's canvas, which is the theme's although it lies inside one of Portico's screens. */
const CANVAS = '.block-canvas';
/** Portico's controls on the canvas. */
const CONTROLS = '.block-controls,.block-tools,.block-placeholder,.canvas-end,.editor-floating';
const IN_SCREEN = `.portico-look,.portico-look :not(${CANVAS},${CANVAS} *)`;
/** The frame of public pages, and the editor's preview of a page without it. */
const PAGE = '.volto-frame,.volto-frame *,.previewed *';
const THEME_ZONE = `:is(html,body,${PAGE}):not(${IN_SCREEN},${CONTROLS},:is(${CONTROLS}) *)`;

const OWN_LAYER = /^(vendor|reset|theme|blocks|ui)(\.|$)/;
/** The layers of Portico's own public pages. `ui` has class names of its own, and `blocks.volto` is for Volto's markup. */
const CONFINED_LAYER = /^(reset|theme|blocks)(?!\.volto)/;
/** The classes of the elements around Portico's screens. */
const FRAME_CLASS = /^(content-area|(cms|public)-ui|siteroot|(contenttype|has|is|section|view)-.*)$/;
const INHERITED = /^(color|font(-.+)?|letter-spacing|line-height)$/;
const ROOT_ELEMENT = /^(:root|html|body)$/;

const isAtRule = (node: Container | undefined): node is AtRule => node?.type === 'atrule';

/** The layer of Portico's that a rule lies in, if any. */
function ownLayerOf(rule: Rule): string | undefined {
  for (let around = rule.parent as Container | undefined; around; around = around.parent as Container) {
    if (isAtRule(around) && around.name === 'layer' && OWN_LAYER.test(around.params)) return around.params;
  }
  return undefined;
}

/** A rule that is neither nested in another nor a step of an animation. */
function isOutermost(rule: Rule): boolean {
  for (let around = rule.parent as Container | undefined; around; around = around.parent as Container) {
    if (around.type === 'rule' || (isAtRule(around) && around.name.endsWith('keyframes'))) return false;
  }
  return true;
}

/** Adds a condition to the element that a selector selects. It has to come before a pseudo-element. */
function restrict(selector: parser.Selector, condition: string): void {
  const start = selector.nodes.findLastIndex(parser.isCombinator) + 1;
  const pseudoElement = selector.nodes.slice(start).find((node) => parser.isPseudoElement(node));
  const addition = parser.pseudo({ value: `:where(${condition})` });
  if (!pseudoElement) return void selector.append(addition);
  addition.spaces.before = pseudoElement.spaces.before;
  pseudoElement.spaces.before = '';
  selector.insertBefore(pseudoElement, addition);
}

/** Whether a theme's selector could select a part of Portico's. One that names a class of its own cannot. */
function mayReachPortico(selector: parser.Selector, ownClasses: Set<string>): boolean {
  return selector.nodes
    .filter(parser.isClassName)
    .every(
      ({ value }) => ownClasses.has(value) || FRAME_CLASS.test(value) || value.startsWith('react-aria-'),
    );
}

function changeSelectors(rule: Rule, change: (selector: parser.Selector) => void): void {
  try {
    rule.selector = parser((list) => list.each(change)).processSync(rule.selector);
  } catch {
    // A selector that cannot be parsed here is dropped by browsers too.
  }
}

/** The canvas inherits from Portico's screen, so it needs its own copy of the theme's font and colour. */
function repeatForCanvas(body: Rule): void {
  const copy = body.clone({ selector: CANVAS });
  copy.each((node) => void (node.type === 'decl' && INHERITED.test(node.prop) ? undefined : node.remove()));
  if (copy.nodes.length > 0) body.after(copy);
}

/** The class names that Portico's rules in a style sheet mention. */
export function ownClassesIn(sheet: Root): string[] {
  const names: string[] = [];
  sheet.walkRules((rule) => {
    if (ownLayerOf(rule)) names.push(...(rule.selector.match(/(?<=\.)[a-z][\w-]*/gi) ?? []));
  });
  return names;
}

/** Keeps each rule of a style sheet in its zone. `ownClasses` are those of all of Portico's sheets. */
export function separateZones(sheet: Root, ownClasses: Set<string>): Root {
  const bodies: Rule[] = [];
  sheet.walkRules((rule) => {
    const layer = ownLayerOf(rule);
    if (layer) {
      // Themes change the size of the root element, which `rem` is measured in.
      rule.each((node) => {
        if (node.type === 'decl')
          node.value = node.value.replace(/(\d*\.?\d+)rem\b/g, (_all, n) => `${n * 16}px`);
      });
    }
    if (!isOutermost(rule) || (layer && !CONFINED_LAYER.test(layer))) return;
    if (!layer && rule.selectors.includes('body')) bodies.push(rule);
    changeSelectors(rule, (selector) => {
      const text = String(selector).trim();
      if (layer && text !== ':root') restrict(selector, `:not(${THEME_ZONE})`);
      if (!layer && !ROOT_ELEMENT.test(text) && mayReachPortico(selector, ownClasses))
        restrict(selector, THEME_ZONE);
    });
  });
  bodies.forEach(repeatForCanvas);
  return sheet;
}
