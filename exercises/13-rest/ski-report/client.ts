const address = 'http://localhost:8000/Snow.svc/web';

export async function runClient(): Promise<void> {
  await show('The app', 'slopes/Ridge', {});
  await show('A sign', 'slopes/Ridge', { Accept: 'application/xml' });
  await show('A person', 'help', {});
}

async function show(
  who: string,
  path: string,
  headers: Record<string, string>,
): Promise<void> {
  const response = await fetch(`${address}/${path}`, { headers });
  const type = response.headers.get('Content-Type') ?? 'no body';
  console.log(`${who} gets ${response.status}, ${type}`);
}
