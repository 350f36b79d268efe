import { FaultException, type Service } from 'wcf-workshop';
import { IArchive } from './contract.ts';

const scans = new Map<string, Uint8Array>();

export class Archive implements Service<typeof IArchive> {
  static contracts = [IArchive];

  Store({ name, scan }: { name: string; scan: Uint8Array }): void {
    scans.set(name, scan);
  }

  Retrieve({ name }: { name: string }): Uint8Array {
    const scan = scans.get(name);
    if (!scan) throw new FaultException(`There is no scan named ${name}.`);
    return scan;
  }
}
