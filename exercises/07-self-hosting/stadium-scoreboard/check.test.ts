import { expect } from 'vitest';
import { netTcpBinding } from 'wcf-workshop';
import { check, closeAfterCheck, connect } from 'wcf-workshop/testing';
import { Board } from './board.ts';
import { IScoring } from './contract.ts';
import { startHost } from './host.ts';

function reportGoal(forHome: boolean): Promise<string> {
  return connect(IScoring, netTcpBinding(), 'net.tcp://localhost:8081/Scoring').Goal({ forHome });
}

check('the host opens, and counts the goals of several tablets', 1, async () => {
  closeAfterCheck(await startHost(new Board()));
  expect(await reportGoal(false), 'the score after an away goal').toBe('0 : 1');
  expect(await reportGoal(false), 'the score after another, from a second tablet').toBe('0 : 2');
});

check("each goal shows on the application's own board", 3, async () => {
  const shown: string[] = [];
  const board = new Board((text) => shown.push(text));
  board.addGoal(true);
  closeAfterCheck(await startHost(board));
  await reportGoal(true);
  expect(shown.at(-1), 'what the board given to startHost shows after a goal').toBe('[ HOME 2 : 0 AWAY ]');
  expect(await reportGoal(false), 'the score that the tablet hears next').toBe('2 : 1');
  expect(board.score, "the board's score").toBe('2 : 1');
});
