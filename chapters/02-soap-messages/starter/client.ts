import { basicHttpBinding, createChannel, parseXml } from 'wcf-workshop';
import { getDataByHand } from './by-hand.ts';
import { IService1 } from './contract.ts';

const soap = 'http://schemas.xmlsoap.org/soap/envelope/';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IService1,
    basicHttpBinding(),
    'http://localhost:8000/Service1',
  );
  console.log(await client.GetData({ value: 5 }));

  const composite = await client.GetDataUsingDataContract({
    composite: { BoolValue: true, StringValue: 'Hello' },
  });
  console.log(composite.StringValue);

  const envelope = parseXml(await getDataByHand(7));
  const result = envelope
    .child('Body', soap)
    ?.child('GetDataResponse', 'http://tempuri.org/')
    ?.child('GetDataResult', 'http://tempuri.org/');
  console.log(`By hand: ${result?.text}`);
}
