const root = 'http://localhost:8000/Clinic';

export async function recordWeight(
  petID: number,
  kg: number,
): Promise<void> {
  await send('MERGE', `Pets(${petID})`, { Kg: kg });
}

export async function recordVisit(
  petID: number,
  reason: string,
): Promise<number> {
  const response = await send('POST', `Pets(${petID})/Visits`, {
    Reason: reason,
  });
  const { d } = (await response.json()) as { d: { VisitID: number } };
  return d.VisitID;
}

async function send(
  method: string,
  path: string,
  entity: object,
): Promise<Response> {
  const response = await fetch(`${root}/${path}`, {
    method,
    headers: {
      Accept: 'application/json',
      'Content-Type': 'application/json',
    },
    body: JSON.stringify(entity),
  });
  if (response.ok) return response;
  const { error } = (await response.json()) as {
    error: { message: { value: string } };
  };
  throw new Error(error.message.value);
}
