import { basicHttpBinding, createChannel, isFault } from 'wcf-workshop';
import { ICalculator, MathFault } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

const operations = ['Add', 'Subtract', 'Multiply', 'Divide'] as const;

export async function runClient(ask: Ask): Promise<void> {
  const name = await askOperation(ask);
  const a = Number(await ask('First number?', '7'));
  const b = Number(await ask('Second number?', '0'));

  await using client = createChannel(
    ICalculator,
    basicHttpBinding(),
    'http://localhost:8000/Calculator',
  );
  try {
    const result = await client[name]({ a, b });
    console.log(`${name}(${a}, ${b}) = ${result}`);
  } catch (error) {
    if (!isFault(error, MathFault)) throw error;
    const { Operation, Problem } = error.detail;
    console.log(`${Operation} was refused: ${Problem}`);
  }
}

async function askOperation(
  ask: Ask,
): Promise<(typeof operations)[number]> {
  const answer = await ask('Add, Subtract, Multiply or Divide?', 'Divide');
  const wanted = answer.trim().toLowerCase();
  const name = operations.find((one) => one.toLowerCase() === wanted);
  return name ?? askOperation(ask);
}
