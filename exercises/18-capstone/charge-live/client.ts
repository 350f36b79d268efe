export async function runClient(): Promise<void> {
  // This is the app. Add a post and a sign as you build their services.
  const url = 'http://localhost:8000/api/chargers/B1';
  const response = await fetch(url).catch(() => null);
  if (response) {
    console.log(`App: ${response.status} ${await response.text()}`);
  } else {
    console.log(`App: nothing is listening at ${url}`);
  }
}
