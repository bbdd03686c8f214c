/** @jest-environment jsdom */
import postcss from 'postcss';
import { ownClassesIn, separateZones } from './zones';

const PORTICO =
  '@layer reset { p { color: red } } @layer theme { .button { gap: 1.5rem } } @layer ui { .kit-x { top: 0 } }';

function separate(css: string) {
  const sheet = postcss.parse(css);
  return separateZones(sheet, new Set(ownClassesIn(postcss.parse(PORTICO)))).toString();
}

const PAGE = `
  <div id="root">
    <div><p id="toolbar" class="button"></p></div>
    <div id="main" class="volto-frame">
      <p id="header" class="button"></p>
      <div class="portico-look content-area">
        <p id="sidebar" class="button"></p>
        <div class="swatch"><p id="widget"></p></div>
        <div class="block-canvas">
          <p id="block"></p>
          <div class="block-controls"><p id="control"></p></div>
        </div>
      </div>
    </div>
  </div>
  <p id="dialog"></p>`;

/** The ids of the elements that the first rule of a sheet styles. */
function styledBy(css: string) {
  document.body.innerHTML = PAGE;
  const selectors: string[] = [];
  postcss.parse(separate(css)).walkRules(({ selector }) => void selectors.push(selector));
  return [...document.querySelectorAll('p')]
    .filter((element) => matches(element, selectors[0]))
    .map(({ id }) => id);
}

/** jsdom's engine does not nest `:is()` and `:not()`, so this takes them apart. */
function matches(element: Element, selector: string): boolean {
  return postcss.list.comma(selector).some((one) => {
    const last = /:(is|where|not)\(((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*)\)$/.exec(one);
    if (last) {
      const rest = one.slice(0, last.index).replace(/(^| )$/, '$1*');
      return matches(element, last[2]) !== (last[1] === 'not') && matches(element, rest);
    }
    const around = /^:is\((.*)\) \*$/.exec(one)?.[1];
    return around ? !!element.parentElement?.closest(around) : element.matches(one);
  });
}

test("a theme's rule for a bare element styles the page and the canvas, and none of Portico's controls", () => {
  expect(styledBy('p { color: blue }')).toEqual(['header', 'block']);
  expect(styledBy('#main .content-area p { color: blue }')).toEqual(['block']);
});

test("a theme's rule for a class that Portico uses too stays out of Portico's parts", () => {
  expect(styledBy('.button { color: blue }')).toEqual(['header']);
});

test("a rule with a class of the theme's own reaches the theme's widgets in the sidebar", () => {
  expect(styledBy('.swatch p { color: blue }')).toEqual(['widget']);
});

test("Portico's base styles apply everywhere but on the page and the canvas", () => {
  expect(styledBy(PORTICO)).toEqual(['toolbar', 'sidebar', 'widget', 'control', 'dialog']);
});

test('the condition comes before a pseudo-element', () => {
  expect(separate('a::before, b, ::selection, i:after {}')).toMatch(
    /^a:where\(.*\)::before, b:where\(.*\), :where\(.*\)::selection, i:where\(.*\):after \{\}$/,
  );
});

test('root elements, keyframes and nested rules are left as they are', () => {
  const css = ':root { --a: 1 } html { margin: 0 } @keyframes x { from { top: 0 } } .own { p { top: 0 } }';
  expect(separate(css)).toBe(css);
});

test("Portico's sizes do not follow the theme's root font size, and the theme's do", () => {
  expect(separate(`${PORTICO} .own { gap: 1.5rem }`)).toMatch(/gap: 24px.*gap: 1\.5rem/);
});

test("the canvas gets the font and colour of the theme's body", () => {
  expect(separate('body { margin: 0; font-size: 18px; color: blue }')).toMatch(
    /\.block-canvas \{ font-size: 18px; color: blue \}/,
  );
});
