const requests = [
  ['GET', 'Runners(1)/Cheers', 200],
  ['POST', 'Runners(1)/Cheers', 201],
  ['DELETE', 'Cheers(1)', 403],
  ['POST', 'Pledges', 201],
  ['GET', 'Runners?$expand=Pledges', 403],
  ['GET', "Lockers('k7Qx2m')", 200],
  ['GET', 'Lockers', 403],
  ['GET', 'Runners(2)/MedicalNotes', 404],
] as const;

export async function runClient(): Promise<void> {
  for (const [method, path, wanted] of requests) {
    const { status } = await fetch(
      `http://localhost:8000/Run/data/${path}`,
      {
        method,
        headers: {
          Accept: 'application/json',
          'Content-Type': 'application/json',
        },
        body: method === 'POST' ? '{}' : undefined,
      },
    );
    const note =
      status === wanted ? 'as it should be' : `should be ${wanted}`;
    console.log(`${method} ${path} → ${status}, ${note}`);
  }
}
