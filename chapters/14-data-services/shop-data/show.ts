import { formatXml } from 'wcf-workshop';

/** Prints a response briefly. `--trace` shows all of it. */
export async function show(
  title: string,
  response: Response,
): Promise<void> {
  console.log(`${title} → ${response.status}`);
  const text = await response.text();
  const type = response.headers.get('Content-Type') ?? '';
  if (type.includes('json')) {
    const { d, error } = JSON.parse(text);
    if (error) console.log(`  ${error.message.value}`);
    else print(d, '  ');
  } else if (text !== '') {
    console.log(/xml/.test(type) ? formatXml(text) : `  ${text}`);
  }
}

/** An entity is one line, with the entities expanded in it below. */
function print(entity: object, indent: string): void {
  const values: string[] = [];
  const inner: object[] = [];
  for (const [name, value] of Object.entries(entity)) {
    if (name === '__metadata' || value?.__deferred) continue;
    if (name === 'results') inner.push(...value);
    else if (value?.results || value?.__metadata) inner.push(value);
    else values.push(`${name}: ${value}`);
  }
  if (values.length > 0) console.log(indent + values.join(', '));
  for (const each of inner) print(each, indent + (values[0] ? '  ' : ''));
}
