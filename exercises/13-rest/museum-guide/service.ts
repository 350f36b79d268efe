import { FaultException, type Service, string } from 'wcf-workshop';
import { Exhibit, IGuide } from './contract.ts';
import { exhibits } from './exhibits.ts';

export class Guide implements Service<typeof IGuide> {
  static contracts = [IGuide];

  GetExhibit({ label }: { label: number }): Exhibit {
    const exhibit = exhibits.get(label);
    if (exhibit) return exhibit;
    throw new FaultException('Not found', {
      type: string,
      detail: `No exhibit ${label}`,
    });
  }
}
