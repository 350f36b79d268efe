import { expect } from 'vitest';
import { basicHttpBinding } from 'wcf-workshop';
import { check, connect, guard, hostService } from 'wcf-workshop/testing';
import { INoticeBoard } from './contract.ts';

const three = ['For sale', 'Wanted', 'Free'];
let copies = 0;

/** Loads the module afresh, as a new process would, so that no check meets the list of another. */
async function openBoard() {
  const module = `./service.ts?copy=${++copies}`;
  const { NoticeBoard } = await import(module);
  return hostService(NoticeBoard, INoticeBoard);
}

check('the three categories are there once, however often you ask', 3, async () => {
  const { client } = await openBoard();
  for (const call of ['first', 'second', 'third']) {
    expect(await client.GetCategories(), `the ${call} call of GetCategories`).toEqual(three);
  }
});

check('a removed category stays removed', 2, async () => {
  const { client } = await openBoard();
  await client.RemoveCategory({ name: 'Wanted' });
  expect(await client.GetCategories(), "the list after removing 'Wanted'").toEqual(['For sale', 'Free']);
  await client.RemoveCategory({ name: 'For sale' });
  await client.RemoveCategory({ name: 'Free' });
  expect(await client.GetCategories(), 'the list after removing all three').toEqual([]);
});

guard('a category that one client adds, another sees', async () => {
  const { client, address } = await openBoard();
  await client.AddCategory({ name: 'Lost cats' });
  const other = connect(INoticeBoard, basicHttpBinding(), address);
  expect(await other.GetCategories(), "another client's list").toContain('Lost cats');
});
