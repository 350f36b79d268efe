// Sends back the bytes that it gets: the most that anything on node:http can do.
import { createServer } from 'node:http';

const server = createServer((request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const body = Buffer.concat(chunks);
    response.writeHead(200, { 'Content-Type': 'text/xml; charset=utf-8', 'Content-Length': body.length }).end(body);
  });
});
server.listen(0, '127.0.0.1', () =>
  console.log(JSON.stringify({ http: `http://127.0.0.1:${server.address().port}/Bench` })),
);
