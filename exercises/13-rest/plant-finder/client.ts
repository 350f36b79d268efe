const paths = [
  'plants/Foxglove',
  'plants?colour=blue&under=50',
  'plants/count',
];

/** Does what the web page will do. */
export async function runClient(): Promise<void> {
  for (const path of paths) {
    const response = await fetch(
      `http://localhost:8000/Nursery/api/${path}`,
    );
    const body = await response.text();
    console.log(`${path}: ${response.ok ? body : response.status}`);
  }
}
