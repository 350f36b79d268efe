import {
  createChannel,
  InvalidOperationException,
  netTcpBinding,
} from 'wcf-workshop';
import { ITheoryTest } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    ITheoryTest,
    netTcpBinding(),
    'net.tcp://localhost:8080/TheoryTest',
  );
  await client.Begin({ candidate: 'Sly' });
  try {
    for (const choice of ['A', 'B']) {
      await client.Answer({ question: 1, choice });
      console.log(
        `With ${choice} for question 1, ${await client.HandIn()}`,
      );
    }
  } catch (error) {
    if (!(error instanceof InvalidOperationException)) throw error;
    console.log(`Stopped: ${error.message}`);
  }
}
