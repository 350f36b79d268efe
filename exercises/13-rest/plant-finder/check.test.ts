import { expect } from 'vitest';
import { array, basicHttpBinding, dataContract, int, nullable, operation, serviceContract, string } from 'wcf-workshop';
import { check, closeAfterCheck, connect, expectJson, guard } from 'wcf-workshop/testing';
import { startHost } from './host.ts';

const base = 'http://localhost:8000/Nursery';

async function expectAnswers(answers: Record<string, unknown>): Promise<void> {
  closeAfterCheck(await startHost());
  for (const [path, answer] of Object.entries(answers)) {
    expect(await expectJson(200, 'GET', `${base}/api/${path}`), `the JSON at ${path}`).toEqual(answer);
  }
}

check('plants/NAME gives that plant as JSON', 3, () =>
  expectAnswers({
    'plants/Foxglove': { Name: 'Foxglove', Colour: 'purple', Height: 150 },
    'plants/Sweet%20violet': { Name: 'Sweet violet', Colour: 'purple', Height: 15 },
  }),
);

check('plants takes colour and under from its query', 3, () =>
  expectAnswers({
    'plants?colour=blue&under=50': ['Forget-me-not'],
    'plants?colour=purple': ['Foxglove', 'Sweet violet'],
    'plants?under=30': ['Forget-me-not', 'Sweet violet'],
  }),
);

check('plants/count gives the number of plants', 2, () => expectAnswers({ 'plants/count': 4 }));

guard('the tills can still call it over SOAP', async () => {
  const Plant = dataContract('Plant', { Name: string, Height: int });
  const Till = serviceContract('INursery', {
    GetPlant: operation({ params: { name: string }, returns: nullable(Plant) }),
    Search: operation({ params: { colour: nullable(string), maxHeight: int }, returns: array(string) }),
    CountPlants: operation({ returns: int }),
  });
  closeAfterCheck(await startHost());
  const till = connect(Till, basicHttpBinding(), base);
  expect(await till.GetPlant({ name: 'Cornflower' }), 'GetPlant').toEqual({ Name: 'Cornflower', Height: 75 });
  expect(await till.Search({ colour: 'purple', maxHeight: 20 }), 'Search').toEqual(['Sweet violet']);
  expect(await till.CountPlants(), 'CountPlants').toBe(4);
});
