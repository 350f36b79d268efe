export class Counter {
  Count({ text, letter }: { text: string; letter: string }): number {
    return text.toLowerCase().split(letter).length - 1;
  }
}
