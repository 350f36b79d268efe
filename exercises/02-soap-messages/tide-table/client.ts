import { formatXml } from 'wcf-workshop';

/** Sends what a boat sends, and prints the reply. */
export async function runClient(): Promise<void> {
  const response = await fetch('http://localhost:8000/Tides', {
    method: 'POST',
    headers: {
      'Content-Type': 'text/xml; charset=utf-8',
      SOAPAction: '"http://example.org/harbour/2019/ITideTable/GetDepth"',
    },
    body: `
      <e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/">
        <e:Body>
          <h:GetDepth xmlns:h="http://example.org/harbour/2019">
            <h:berth>North Quay</h:berth>
            <h:hourOfDay>14</h:hourOfDay>
          </h:GetDepth>
        </e:Body>
      </e:Envelope>`,
  });
  console.log(`The boat got the status ${response.status}, and this:`);
  console.log(formatXml(await response.text()));
}
