import type { Args, Service } from 'wcf-workshop';
import { IPhotoDesk } from './contract.ts';

export class PhotoDesk implements Service<typeof IPhotoDesk> {
  static contracts = [IPhotoDesk];

  Submit({ applicant, photo }: Args<typeof IPhotoDesk, 'Submit'>): string {
    return `Filed ${photo.length} bytes for ${applicant}`;
  }
}
