import { loadSharp } from '../files/sharp';

const [WIDTH, HEIGHT] = [1800, 1012];

/** The colours of the sky's top and bottom, the sun, the arches and their shadows. */
const PALETTES = {
  dawn: ['#2b3a67', '#f6b48f', '#fff1d6', '#f8efe4', '#c9a48c'],
  noon: ['#1f7a8c', '#bfe3e0', '#ffffff', '#f4e3c1', '#c7a877'],
  dusk: ['#1b1640', '#d1608a', '#ffd9a0', '#2d2456', '#171233'],
  garden: ['#3f7d6b', '#e3efc8', '#fffbe6', '#d9744f', '#a34d32'],
} as const;

export type Palette = keyof typeof PALETTES;

function hills(top: number, sway: number, opacity: number, colour: string): string {
  const curve = `C ${WIDTH * 0.3} ${top - sway}, ${WIDTH * 0.6} ${top + sway}, ${WIDTH} ${top - sway / 2}`;
  return `<path d="M 0 ${top} ${curve} V ${HEIGHT} H 0 Z" fill="${colour}" opacity="${opacity}"/>`;
}

function wall(arches: number, shift: number, colour: string): string {
  const bay = WIDTH / arches;
  const radius = bay * 0.38;
  const openings = Array.from({ length: arches }, (_, index) => {
    const left = bay * (index + 0.5) - radius + shift;
    return `M ${left} ${HEIGHT - 90 - shift / 2} V ${150 + radius} a ${radius} ${radius} 0 0 1 ${2 * radius} 0 V ${HEIGHT - 90 - shift / 2} Z`;
  });
  return `<path fill-rule="evenodd" fill="${colour}" d="M 0 0 H ${WIDTH} V ${HEIGHT} H 0 Z ${openings.join(' ')}"/>`;
}

/** Draws hills and a sun behind a row of arches, as a JPEG. */
export async function drawPicture(palette: Palette, arches: number): Promise<Buffer> {
  const [high, low, sun, stone, shadow] = PALETTES[palette];
  const sunAt = (WIDTH / arches) * (Math.ceil(arches / 2) - 0.45);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    <linearGradient id="sky" x2="0" y2="0.7"><stop stop-color="${high}"/><stop offset="1" stop-color="${low}"/></linearGradient>
    <rect width="100%" height="100%" fill="url(#sky)"/>
    <circle cx="${sunAt}" cy="540" r="${330 / arches}" fill="${sun}"/>
    ${hills(640, 150, 0.3, high)}${hills(730, -130, 0.45, high)}${hills(820, 90, 0.7, high)}
    ${wall(arches, 26, shadow)}${wall(arches, 0, stone)}
  </svg>`;
  const sharp = await loadSharp();
  return sharp(Buffer.from(svg)).jpeg({ quality: 88 }).toBuffer();
}
