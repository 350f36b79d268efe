/** The application's state. It shows itself on the screen it is given. */
export class Board {
  #home = 0;
  #away = 0;
  readonly #screen: (text: string) => void;

  constructor(screen: (text: string) => void = () => {}) {
    this.#screen = screen;
  }

  get score(): string {
    return `${this.#home} : ${this.#away}`;
  }

  addGoal(forHome: boolean): void {
    if (forHome) this.#home++;
    else this.#away++;
    this.#screen(`[ HOME ${this.score} AWAY ]`);
  }
}
