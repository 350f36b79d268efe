import type { Service } from 'wcf-workshop';
import { ITramMap, type Stop, type Zone } from './contract.ts';

const centre: Zone = { Name: 'Centre' };
const suburbs: Zone = { Name: 'Suburbs' };

function airportLine(): Stop {
  const castle: Stop = { Name: 'Castle', Zone: centre, Next: null };
  const market: Stop = { Name: 'Market', Zone: centre, Next: castle };
  return { Name: 'Airport', Zone: suburbs, Next: market };
}

function loopLine(): Stop {
  const park: Stop = { Name: 'Park', Zone: centre, Next: null };
  const opera: Stop = { Name: 'Opera', Zone: centre, Next: park };
  const market: Stop = { Name: 'Market', Zone: centre, Next: opera };
  park.Next = market;
  return market;
}

export class TramMap implements Service<typeof ITramMap> {
  static contracts = [ITramMap];

  GetFirstStop({ line }: { line: number }): Stop {
    return line === 2 ? loopLine() : airportLine();
  }
}
