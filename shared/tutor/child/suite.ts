type Body = () => unknown;

export interface Test {
  readonly name: string;
  readonly points: number;
  readonly body: Body;
}

/** What the check file has declared. */
export const suite = {
  tests: [] as Test[],
  beforeAll: [] as Body[],
  afterAll: [] as Body[],
  beforeEach: [] as Body[],
  afterEach: [] as Body[],
};
