export class Counter {
  Count(_request: { text: string; letter: string }): number {
    return -1;
  }
}
