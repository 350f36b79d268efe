import type { Service } from 'wcf-workshop';
import { INoticeBoard } from './contract.ts';

const categories = ['For sale', 'Wanted', 'Free'];

export class NoticeBoard implements Service<typeof INoticeBoard> {
  static contracts = [INoticeBoard];

  GetCategories(): string[] {
    return categories;
  }

  AddCategory({ name }: { name: string }): void {
    if (!categories.includes(name)) categories.push(name);
  }

  RemoveCategory({ name }: { name: string }): void {
    const index = categories.indexOf(name);
    if (index !== -1) categories.splice(index, 1);
  }
}
