type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const chargerId = await ask('Charger?', 'A1');
  const card = await ask('Card?', 'K-1001');
  // TODO: the test drive.
}
