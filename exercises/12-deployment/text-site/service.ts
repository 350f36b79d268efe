import type { Service } from 'wcf-workshop';
import { ITextService } from './contract.ts';

export class TextService implements Service<typeof ITextService> {
  static contracts = [ITextService];

  CountWords({ text }: { text: string }): number {
    return text.split(/\s+/).filter((word) => word !== '').length;
  }

  CountOccurrences({
    text,
    pattern,
  }: {
    text: string;
    pattern: string;
  }): number {
    if (pattern === '') return 0;
    let count = 0;
    for (let index = 0; index < text.length; index++) {
      if (text.startsWith(pattern, index)) count++;
    }
    return count;
  }
}
