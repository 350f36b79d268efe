// How the page hears of the star. Chapter 8 explains such callbacks.
import {
  dataContract,
  double,
  type Infer,
  type OperationContext,
  operation,
  type Service,
  serviceContract,
  string,
} from 'wcf-workshop';
import { toHex } from './colour.ts';
import type { Look, Star } from './star.ts';

const StarLook = dataContract(
  'StarLook',
  { Radius: double, Rim: string },
  { clrNamespace: 'Animation' },
);

const IStarViewer = serviceContract('IStarViewer', {
  OnStarMoving: operation({
    params: { from: StarLook, to: StarLook, seconds: double },
    isOneWay: true,
  }),
});

export const IStarFeed = serviceContract(
  'IStarFeed',
  { Watch: operation({ isOneWay: true }) },
  { sessionMode: 'required', callbackContract: IStarViewer },
);

/** One for each open page. It tells where the star is and is going. */
export class StarFeed implements Service<typeof IStarFeed> {
  static contracts = [IStarFeed];

  readonly #star: Star;
  #tell = (): void => {};

  constructor(star: Star) {
    this.#star = star;
  }

  Watch(_: unknown, context: OperationContext): void {
    const star = this.#star;
    const viewer = context.getCallbackChannel(IStarViewer);
    star.off('change', this.#tell);
    this.#tell = () =>
      void viewer.OnStarMoving({
        from: toContract(star.look),
        to: toContract(star.target),
        seconds: star.secondsLeft,
      });
    star.on('change', this.#tell);
    this.#tell();
  }

  [Symbol.dispose](): void {
    this.#star.off('change', this.#tell);
  }
}

function toContract({ radius, rim }: Look): Infer<typeof StarLook> {
  return { Radius: radius, Rim: toHex(rim) };
}
