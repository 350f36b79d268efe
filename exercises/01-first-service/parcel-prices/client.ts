type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const country = await ask('To which country?', 'Norway');
  const grams = Number(await ask('Weight in grams?', '1500'));

  // Call the courier's service here.
}
