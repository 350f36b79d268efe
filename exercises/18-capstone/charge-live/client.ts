export async function runClient(): Promise<void> {
  // This is the app. Add a post and a sign as you build their services.
  const response = await fetch('http://localhost:8000/api/chargers/B1');
  console.log(`App: ${response.status} ${await response.text()}`);
}
