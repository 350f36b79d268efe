import { expect } from 'vitest';
import { netTcpBinding } from 'wcf-workshop';
import { check, connect, eventually, guard, hostService } from 'wcf-workshop/testing';
import { IWiki } from './contract.ts';
import { Wiki } from './service.ts';

/** Opens a wiki, and gives a way to connect an author, who answers each question with `decide`. */
async function openWiki() {
  const { address } = await hostService(Wiki, IWiki, netTcpBinding());
  return (decide: () => boolean | Promise<boolean>) => {
    const shown: string[] = [];
    const ConfirmReplace = ({ oldText }: { oldText: string }) => {
      if (shown.push(oldText) > 10) throw new Error('The author was asked more than ten times.');
      return decide();
    };
    const client = connect(IWiki, netTcpBinding(), address, { callback: { ConfirmReplace } });
    const save = (text: string) => eventually(client.Save({ title: 'Rota', text }), 'the reply to Save');
    return { shown, save, read: () => client.Read({ title: 'Rota' }) };
  };
}

check('a page is replaced if its author says yes, and kept if not', 3, async () => {
  const author = await openWiki();
  const [bold, careful] = [author(() => true), author(() => false)];
  await bold.save('Monday');
  expect(await careful.save('Tuesday'), 'what Save returns after a no').toBe(false);
  expect(await bold.read(), 'the page after a no').toBe('Monday');
  expect(await bold.save('Friday'), 'what Save returns after a yes').toBe(true);
  expect(await careful.read(), 'the page after a yes').toBe('Friday');
  expect(bold.shown, 'the texts that the author was asked about').toEqual(['Monday']);
});

check('an author is asked again each time that the page has changed meanwhile', 3, async () => {
  const author = await openWiki();
  const quick = author(() => true);
  const edits = ['Second', 'Third'];
  const slow = author(async () => {
    const edit = edits.shift();
    if (edit) await quick.save(edit);
    return true;
  });
  await quick.save('First');
  await slow.save('Mine');
  expect(slow.shown, 'the texts that the slow author was asked about').toEqual(['First', 'Second', 'Third']);
  expect(await quick.read(), 'the page at the end').toBe('Mine');
});

check("a no to the second question keeps the other author's text", 2, async () => {
  const author = await openWiki();
  const quick = author(() => true);
  const slow = author(async () => slow.shown.length === 1 && (await quick.save('Theirs')));
  await quick.save('Draft');
  expect(await slow.save('Mine'), 'what Save returns').toBe(false);
  expect(await quick.read(), 'the page at the end').toBe('Theirs');
});

guard('a new page is saved without a question', async () => {
  const { save, read, shown } = (await openWiki())(() => false);
  expect(await save('Hello'), 'what Save returns').toBe(true);
  expect(await read(), 'the page').toBe('Hello');
  expect(shown, 'the texts that the author was asked about').toEqual([]);
});
