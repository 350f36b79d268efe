export async function runClient(): Promise<void> {
  for (const label of ['12', '99', 'twelve']) {
    const response = await fetch(
      `http://localhost:8000/Guide/exhibits/${label}`,
    );
    const body = await response.text();
    const shown = body.startsWith('<!doctype') ? '(a web page)' : body;
    console.log(`${label}: ${response.status} ${shown}`);
  }
}
