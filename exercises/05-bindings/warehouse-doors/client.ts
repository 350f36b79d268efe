import {
  basicHttpBinding,
  createChannel,
  netNamedPipeBinding,
  netTcpBinding,
} from 'wcf-workshop';
import { IStock, IStockAdmin } from './contract.ts';

export async function runClient(): Promise<void> {
  await using supplier = createChannel(
    IStock,
    basicHttpBinding(),
    'http://localhost:8000/Warehouse/supply',
  );
  const before = await supplier.CountOf({ item: 'hinge' });
  console.log(`A supplier sees ${before} hinges.`);

  await using nightJob = createChannel(
    IStockAdmin,
    netNamedPipeBinding(),
    'net.pipe://localhost/Warehouse/admin',
  );
  await nightJob.SetCount({ item: 'hinge', count: 300 });
  console.log('The night job books a delivery.');

  await using scanner = createChannel(
    IStock,
    netTcpBinding(),
    'net.tcp://localhost:8080/Warehouse/scan',
  );
  const after = await scanner.CountOf({ item: 'hinge' });
  console.log(`A scanner sees ${after} hinges.`);
}
