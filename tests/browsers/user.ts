import { type Driver, until } from './drivers';

/** WebDriver's codes for keys that are no character. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  End: '\uE010',
  Home: '\uE011',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
};

/** What a person does with a browser. An element is named by a selector and, if need be, by its text. */
export function userOf(driver: Driver) {
  const find = (selector: string, text = '') =>
    `[...document.querySelectorAll(${JSON.stringify(selector)})].find((node) => node.textContent.includes(${JSON.stringify(text)}))`;
  const waitFor = (expression: string) =>
    until(expression, () => driver.evaluate(expression)).catch(async (error) => {
      error.message += `\nThe page: ${await driver.evaluate('`${location} ${document.body.innerText}`')}`;
      throw error;
    });

  /** Each is one key, or several held together, such as `Control+b`. */
  async function press(...chords: string[]) {
    for (const chord of chords) {
      const keys = chord.split(/(?<=\w)\+/).map((key) => KEYS[key] ?? key);
      const actions = [
        ...keys.map((value) => ({ type: 'keyDown', value })),
        ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
      ];
      await driver.perform({ type: 'key', id: 'keyboard', actions });
    }
  }

  return {
    press,
    waitFor,
    type: (text: string) => press(...[...text].map((key) => (key === '\n' ? 'Enter' : key))),
    see: (selector: string, text?: string) => waitFor(`!!${find(selector, text)}`),
    async open(url: string) {
      await driver.goto(url);
      await waitFor(`'hydrated' in document.documentElement.dataset`);
    },
    async click(selector: string, text?: string) {
      const { x, y } = await waitFor(`((node) => {
        node.scrollIntoView({ block: 'center', behavior: 'instant' });
        const box = node.getBoundingClientRect();
        const [x, y] = [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
        return node.contains(document.elementFromPoint(x, y)) && { x, y };
      })(${find(selector, text)})`);
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      await driver.perform({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
    },
  };
}
