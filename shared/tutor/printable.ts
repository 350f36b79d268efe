import { stripVTControlCharacters } from 'node:util';

/** Text from a learner's code without the control characters that would let it redraw the tutor's screen. */
export function printable(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, '');
}
