import { formatXml, parseXml } from 'wcf-workshop';

const body = `
<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">
  <s:Body>
    <RequestQuote xmlns="http://example.org/freight/">
      <load xmlns:c="http://example.org/freight/cargo">
        <c:Pallets>3</c:Pallets>
        <c:Refrigerated>true</c:Refrigerated>
      </load>
      <km>100</km>
    </RequestQuote>
  </s:Body>
</s:Envelope>`;

export async function runClient(): Promise<void> {
  const reply = await fetch('http://localhost:9020/Haulier', {
    method: 'POST',
    headers: {
      'Content-Type': 'text/xml; charset=utf-8',
      SOAPAction: '"http://example.org/freight/Haulier/RequestQuote"',
    },
    body,
  });
  console.log('Three refrigerated pallets over 100 km should cost 235.');
  console.log(formatXml(parseXml(await reply.text())));
}
