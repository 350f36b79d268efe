// Takes the address of our host's WSDL, and serves the same contract from it.
import { createServer } from 'node:http';
import { listen } from 'soap';

const wsdl = await (await fetch(process.argv[2])).text();
const port = {
  Add: ({ a, b }) => ({ AddResult: a + b }),
  Echo: ({ people }) => ({ EchoResult: people }),
};
const server = createServer();
await new Promise((resolve, reject) => {
  listen(server, '/Bench', { Bench: { BasicHttpBinding_IBench: port } }, wsdl, (error) =>
    error ? reject(error) : resolve(),
  );
});
server.listen(0, '127.0.0.1', () =>
  console.log(JSON.stringify({ http: `http://127.0.0.1:${server.address().port}/Bench` })),
);
