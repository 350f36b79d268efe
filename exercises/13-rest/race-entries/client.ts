const address = 'http://localhost:8000/Races';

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
  throw new Error('enter is not written yet.');
}

export async function runClient(): Promise<void> {
  for (const runner of ['Ada', 'Bo', 'Cy']) {
    const born = new Date('1990-05-17T00:00:00Z');
    console.log(runner, await enter('Harbour Run', runner, born, 'Ten'));
  }
}
