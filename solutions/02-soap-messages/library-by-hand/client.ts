import { parseXml } from 'wcf-workshop';

type Ask = (question: string, fallback: string) => Promise<string>;

const soap = 'http://schemas.xmlsoap.org/soap/envelope/';
const library = 'http://example.org/library/';

function escapeText(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

export async function findShelf(title: string): Promise<string> {
  const response = await fetch('http://localhost:8400/Catalogue', {
    method: 'POST',
    headers: {
      'Content-Type': 'text/xml; charset=utf-8',
      SOAPAction: `"${library}ICatalogue/FindShelf"`,
    },
    body: `
      <s:Envelope xmlns:s="${soap}">
        <s:Body>
          <FindShelf xmlns="${library}">
            <title>${escapeText(title)}</title>
          </FindShelf>
        </s:Body>
      </s:Envelope>`,
  });
  const reply = await response.text();
  if (response.status !== 200) {
    throw new Error(`The catalogue answered ${response.status}.`);
  }
  const result = parseXml(reply)
    .child('Body', soap)
    ?.child('FindShelfResponse', library)
    ?.child('FindShelfResult', library);
  if (!result) throw new Error('The reply has no FindShelfResult.');
  return result.text;
}

export async function runClient(ask: Ask): Promise<void> {
  console.log(await findShelf(await ask('Title?', 'Dune')));
}
