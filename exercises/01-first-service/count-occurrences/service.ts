import type { Service } from 'wcf-workshop';
import { ITextService } from './contract.ts';

export class TextService implements Service<typeof ITextService> {
  static contracts = [ITextService];

  CountWords({ text }: { text: string }): number {
    return text.split(/\s+/).filter((word) => word !== '').length;
  }
}
