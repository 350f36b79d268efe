/** Calls GetData with neither the contract nor the runtime. */
export async function getDataByHand(value: number): Promise<string> {
  const response = await fetch('http://localhost:8000/Service1', {
    method: 'POST',
    headers: {
      'Content-Type': 'text/xml; charset=utf-8',
      SOAPAction: '"http://tempuri.org/IService1/GetData"',
    },
    body: `
      <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">
        <s:Body>
          <GetData xmlns="http://tempuri.org/">
            <value>${value}</value>
          </GetData>
        </s:Body>
      </s:Envelope>`,
  });
  return response.text();
}
