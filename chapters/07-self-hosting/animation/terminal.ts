import type { WriteStream } from 'node:tty';
import { toHex } from './colour.ts';
import { drawDisc } from './disc.ts';
import type { Look, Star } from './star.ts';

const title = 'Stellar Evolution';
/** Kept free under the picture, for whatever else is printed. */
const rowsForText = 11;
/** Kept free beside the picture, for its caption. */
const columnsForText = 36;

export type Screen = Pick<
  WriteStream,
  'write' | 'isTTY' | 'rows' | 'columns' | 'getColorDepth'
>;

/** Shows the star until disposed: live if there is room, else in words. */
export function showInTerminal(star: Star, screen: Screen): Disposable {
  const rows = Math.min(
    screen.rows - rowsForText,
    Math.floor((screen.columns - columnsForText) / 2),
    25,
  );
  const isLive = screen.isTTY && rows >= 5;
  return isLive ? drawLive(star, screen, rows) : report(star, screen);
}

function describe({ radius, rim }: Look): string {
  return `radius ${Math.round(radius)}, rim ${toHex(rim)}`;
}

function report(star: Star, screen: Screen): Disposable {
  const print = (): void => {
    const seconds = Math.ceil(star.secondsLeft);
    screen.write(`Star: to ${describe(star.target)} in ${seconds} s\n`);
  };
  screen.write(`${title}\n`);
  star.on('change', print);
  return { [Symbol.dispose]: () => star.off('change', print) };
}

function drawLive(star: Star, screen: Screen, rows: number): Disposable {
  let nextFrame: NodeJS.Timeout | undefined;
  const draw = (): void => {
    clearTimeout(nextFrame);
    if (star.secondsLeft > 0) nextFrame = setTimeout(draw, 50);
    const lines = frame(star, rows, screen.getColorDepth());
    // Save the cursor, paint the top of the screen, and put it back.
    screen.write(`\x1b7\x1b[H${lines.join('\x1b[K\r\n')}\x1b[K\x1b8`);
  };
  // Scroll the old text away, and leave the cursor under the picture.
  screen.write(`${'\n'.repeat(screen.rows)}\x1b[${rows + 2};1H`);
  draw();
  star.on('change', draw);
  return {
    [Symbol.dispose]() {
      clearTimeout(nextFrame);
      star.off('change', draw);
    },
  };
}

function frame(star: Star, rows: number, depth: number): string[] {
  const caption = [title, '', `Now: ${describe(star.look)}`];
  if (star.secondsLeft > 0) caption.push(`To:  ${describe(star.target)}`);
  return drawDisc(star.look, rows, depth).map(
    (line, row) => `│${line}│  ${caption[row] ?? ''}`,
  );
}
