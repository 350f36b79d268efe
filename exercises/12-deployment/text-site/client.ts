type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const text = await ask('Text?', 'one ripe banana');
  const pattern = await ask('Pattern?', 'ana');

  // Call the site here.
}
