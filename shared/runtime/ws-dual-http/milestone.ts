/** Something that happens once, and that can be waited for. */
export class Milestone {
  isReached = false;
  readonly reached: Promise<void>;
  #resolve: () => void = () => {};

  constructor() {
    this.reached = new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  reach(): void {
    this.isReached = true;
    this.#resolve();
  }
}
