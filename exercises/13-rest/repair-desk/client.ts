export async function runClient(): Promise<void> {
  await call('POST', 'jobs', { Item: 'Toaster' });
  await call('POST', 'jobs', { Item: 'Radio' });
  await call('PUT', 'jobs/1', { Item: 'Toaster', IsStarted: true });
  await call('DELETE', 'jobs/1');
  await call('DELETE', 'jobs/2');
  await call('GET', 'jobs/2');
}

async function call(
  method: string,
  path: string,
  job?: object,
): Promise<void> {
  const response = await fetch(`http://localhost:8000/Repairs/${path}`, {
    method,
    headers: job && { 'Content-Type': 'application/json' },
    body: job && JSON.stringify(job),
  });
  const body = await response.text();
  console.log(
    `${method} ${path}: ${response.status}`,
    response.ok ? body : '',
  );
}
