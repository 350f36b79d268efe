import { black, type Colour, mix, white } from './colour.ts';
import { type Look, largestRadius } from './star.ts';

/** From dark to bright, for a terminal without colour. */
const shades = '.:-=+*#%@';

/**
 * Draws the panel as lines of text, twice as wide as they are many.
 * `depth` is the terminal's bits of colour. Below 8, shades stand in.
 */
export function drawDisc(
  look: Look,
  rows: number,
  depth: number,
): string[] {
  const size = rows * 2;
  /** How far out a point is: 0 at the centre, 1 at the star's edge. */
  const reach = (x: number, y: number): number => {
    const distance = Math.hypot(x - rows, y - rows) / rows;
    return (distance * largestRadius) / look.radius;
  };
  const cell = (x: number, y: number): string => {
    if (depth < 8) return shadeAt(reach(x + 0.5, y + 1));
    // A half block shows two points: its ink above, its paper below.
    const ink = colourAt(reach(x + 0.5, y + 0.5), look.rim);
    const paper = colourAt(reach(x + 0.5, y + 1.5), look.rim);
    const block = ink === black && paper === black ? ' ' : '▀';
    return `\x1b[38;${code(ink, depth)};48;${code(paper, depth)}m${block}`;
  };
  return Array.from({ length: rows }, (_, row) => {
    const cells = Array.from({ length: size }, (_, x) => cell(x, row * 2));
    return cells.join('') + (depth < 8 ? '' : '\x1b[0m');
  });
}

function shadeAt(reach: number): string {
  if (reach >= 1) return ' ';
  return shades.charAt(Math.floor((1 - reach) * shades.length));
}

/** White at the centre, then the rim's colour, fading at the edge. */
function colourAt(reach: number, rim: Colour): Colour {
  if (reach < 0.15) return white;
  if (reach < 0.8) return mix(white, rim, (reach - 0.15) / 0.65);
  return reach < 1 ? mix(rim, black, (reach - 0.8) / 0.2) : black;
}

/** A colour as the terminal takes it: exact, or the nearest of 216. */
function code([red, green, blue]: Colour, depth: number): string {
  if (depth >= 24) return `2;${red};${green};${blue}`;
  const step = (part: number): number => Math.round(part / 51);
  return `5;${16 + 36 * step(red) + 6 * step(green) + step(blue)}`;
}
