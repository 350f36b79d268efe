export interface Page {
  names: string[];
  total: number;
}

export async function findTrails(
  park: string,
  maxKm: number,
  page: number,
): Promise<Page> {
  throw new Error('findTrails is not written yet.');
}
