import { formatXml } from 'wcf-workshop';

/** What the farm's software sends. It knows nothing of your contract. */
export async function sendSample(
  farm: string,
  field: string,
  ph: number,
): Promise<string> {
  const response = await fetch('http://localhost:8000/Soil', {
    method: 'POST',
    headers: {
      'Content-Type': 'text/xml; charset=utf-8',
      SOAPAction: '"urn:agri:soil/ISoilLab/Analyse"',
    },
    body: `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">
      <s:Header>
        <Farm s:mustUnderstand="1" xmlns="urn:agri:routing">${farm}</Farm>
      </s:Header>
      <s:Body>
        <SoilSample xmlns="urn:agri:soil">
          <Field>${field}</Field>
          <Ph>${ph}</Ph>
        </SoilSample>
      </s:Body>
    </s:Envelope>`,
  });
  return response.text();
}

export async function runClient(): Promise<void> {
  console.log(formatXml(await sendSample('Elm Hill', 'north', 5.2)));
}
