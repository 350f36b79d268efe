import { array, operation, serviceContract, string } from 'wcf-workshop';

export const INoticeBoard = serviceContract('INoticeBoard', {
  GetCategories: operation({ returns: array(string) }),
  AddCategory: operation({ params: { name: string } }),
  RemoveCategory: operation({ params: { name: string } }),
});
