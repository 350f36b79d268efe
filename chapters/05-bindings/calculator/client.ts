import {
  basicHttpBinding,
  createChannel,
  isFault,
  netHttpBinding,
  netNamedPipeBinding,
  netTcpBinding,
  wsHttpBinding,
} from 'wcf-workshop';
import { ICalculator, MathFault } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

const operations = ['Add', 'Subtract', 'Multiply', 'Divide'] as const;

const endpoints = [
  [basicHttpBinding(), 'http://localhost:8000/Calculator'],
  [wsHttpBinding(), 'http://localhost:8000/Calculator/ws'],
  [netHttpBinding(), 'http://localhost:8000/Calculator/binary'],
  [netTcpBinding(), 'net.tcp://localhost:8080/Calculator/'],
  [netNamedPipeBinding(), 'net.pipe://localhost/Calculator'],
] as const;

export async function runClient(ask: Ask): Promise<void> {
  const name = await askOperation(ask);
  const a = Number(await ask('First number?', '2'));
  const b = Number(await ask('Second number?', '3'));

  for (const [binding, address] of endpoints) {
    await using client = createChannel(ICalculator, binding, address);
    const label = binding.name.padEnd(20);
    try {
      const result = await client[name]({ a, b });
      console.log(`${label} ${name}(${a}, ${b}) = ${result}`);
    } catch (error) {
      if (!isFault(error, MathFault)) throw error;
      const { Operation, Problem } = error.detail;
      console.log(`${label} ${Operation} was refused: ${Problem}`);
    }
  }
}

async function askOperation(
  ask: Ask,
): Promise<(typeof operations)[number]> {
  const answer = await ask('Add, Subtract, Multiply or Divide?', 'Add');
  const wanted = answer.trim().toLowerCase();
  const name = operations.find((one) => one.toLowerCase() === wanted);
  return name ?? askOperation(ask);
}
