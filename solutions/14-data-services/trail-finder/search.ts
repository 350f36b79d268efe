export interface Page {
  names: string[];
  total: number;
}

interface Reply {
  d: { results: { Name: string }[]; __count: string };
}

const PAGE_SIZE = 3;

export async function findTrails(
  park: string,
  maxKm: number,
  page: number,
): Promise<Page> {
  const name = park.replaceAll("'", "''");
  const filter = `Park/Name eq '${name}' and Km le ${maxKm}`;
  const options = [
    `$filter=${encodeURIComponent(filter)}`,
    '$orderby=Km desc,Name',
    `$skip=${(page - 1) * PAGE_SIZE}`,
    `$top=${PAGE_SIZE}`,
    '$inlinecount=allpages',
    '$select=Name',
    '$format=json',
  ];
  const response = await fetch(
    `http://localhost:8000/Walks/Trails?${options.join('&')}`,
  );
  if (!response.ok) throw new Error(await response.text());
  const { d } = (await response.json()) as Reply;
  return {
    names: d.results.map(({ Name }) => Name),
    total: Number(d.__count),
  };
}
