import { type Service, string, WebFaultException } from 'wcf-workshop';
import { type Exhibit, IGuide } from './contract.ts';
import { exhibits } from './exhibits.ts';

export class Guide implements Service<typeof IGuide> {
  static contracts = [IGuide];

  GetExhibit({ label }: { label: string }): Exhibit {
    if (!/^\d+$/.test(label)) throw refusal(400, `Not a number: ${label}`);
    const exhibit = exhibits.get(Number(label));
    if (!exhibit) throw refusal(404, `No exhibit ${label}`);
    return exhibit;
  }
}

function refusal(status: number, detail: string): WebFaultException {
  return new WebFaultException(status, { type: string, detail });
}
