import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ICalculator } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

const operations = ['Add', 'Subtract', 'Multiply', 'Divide'] as const;

export async function runClient(ask: Ask): Promise<void> {
  const name = await askOperation(ask);
  const a = Number(await ask('First number?', '2'));
  const b = Number(await ask('Second number?', '3'));

  await using client = createChannel(
    ICalculator,
    basicHttpBinding(),
    'http://localhost:8000/Calculator',
  );
  const result = await client[name]({ a, b });
  console.log(`${name}(${a}, ${b}) = ${result}`);
}

async function askOperation(
  ask: Ask,
): Promise<(typeof operations)[number]> {
  const answer = await ask('Add, Subtract, Multiply or Divide?', 'Add');
  const wanted = answer.trim().toLowerCase();
  const name = operations.find((one) => one.toLowerCase() === wanted);
  return name ?? askOperation(ask);
}
