import { parseSvg } from './svg';

/** An SVG in a folder named `icons` is data to draw inline. Any other is an address. */
export default function iconLoader(markup: string): string {
  return `export default ${JSON.stringify(parseSvg(markup))};`;
}
