const address = 'http://localhost:8000/Races';

const distances = { Five: 5, Ten: 10, Half: 21 };

interface Reply {
  EnterResult: { Bib: number; Start: string };
}

export interface Entry {
  bib: number;
  start: Date;
}

export async function enter(
  race: string,
  runner: string,
  born: Date,
  distance: 'Five' | 'Ten' | 'Half',
): Promise<Entry | 'full'> {
  const url = `${address}/races/${encodeURIComponent(race)}/entries`;
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({
      runner,
      born: toWcfDate(born),
      distance: distances[distance],
    }),
  });
  if (response.status === 409) return 'full';
  if (!response.ok) throw new Error(`Entry refused: ${response.status}`);
  const { EnterResult } = (await response.json()) as Reply;
  return { bib: EnterResult.Bib, start: fromWcfDate(EnterResult.Start) };
}

function toWcfDate(date: Date): string {
  return `/Date(${date.getTime()})/`;
}

/** The milliseconds are UTC, whatever offset follows them. */
function fromWcfDate(text: string): Date {
  return new Date(Number(/-?\d+/.exec(text)?.[0]));
}

export async function runClient(): Promise<void> {
  for (const runner of ['Ada', 'Bo', 'Cy']) {
    const born = new Date('1990-05-17T00:00:00Z');
    console.log(runner, await enter('Harbour Run', runner, born, 'Ten'));
  }
}
