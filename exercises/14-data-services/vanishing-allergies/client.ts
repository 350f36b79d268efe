import { recordVisit, recordWeight } from './records.ts';

interface Pet {
  Name: string | null;
  Allergy: string | null;
  Kg: number | null;
  Visits: { results: unknown[] };
}

export async function runClient(): Promise<void> {
  console.log(`Before: ${await describePet()}`);
  await weigh(12.25);
  console.log(`Saved visit ${await recordVisit(1, 'Vaccination')}.`);
  await weigh(-1);
  console.log(`After: ${await describePet()}`);
}

async function weigh(kg: number): Promise<void> {
  try {
    await recordWeight(1, kg);
    console.log(`Saved ${kg} kg.`);
  } catch (error) {
    console.log(`Not saved. ${(error as Error).message}`);
  }
}

async function describePet(): Promise<string> {
  const response = await fetch(
    'http://localhost:8000/Clinic/Pets(1)?$expand=Visits&$format=json',
  );
  const { d } = (await response.json()) as { d: Pet };
  return `${d.Name}, ${d.Kg} kg, allergy: ${d.Allergy}, visits: ${d.Visits.results.length}`;
}
