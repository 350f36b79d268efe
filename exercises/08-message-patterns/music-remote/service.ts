import { setTimeout } from 'node:timers/promises';
import { FaultException, type Service } from 'wcf-workshop';
import { IMusicPlayer, TooLoud } from './contract.ts';

export class Speaker implements Service<typeof IMusicPlayer> {
  static contracts = [IMusicPlayer];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #queue: string[] = [];
  #playing: string | undefined;

  Play(): void {
    this.#playing = this.#queue.shift();
  }

  Stop(): void {
    this.#playing = undefined;
  }

  Enqueue({ title }: { title: string }): number {
    return this.#queue.push(title);
  }

  SetVolume({ level }: { level: number }): void {
    if (level > 10) {
      throw new FaultException('Think of the neighbours.', {
        type: TooLoud,
        detail: { Limit: 10 },
      });
    }
    console.log(`Speaker: the volume is ${level}.`);
  }

  async SaveQueue(): Promise<void> {
    await setTimeout(200);
    console.log('Speaker: the queue is saved.');
  }

  GetTrackInformation(): string {
    return this.#playing ?? 'Silence';
  }
}
