// HTTP and WebSocket as bytes, for clients that do not keep the rules.

/** The start of an HTTP request. Its body follows. */
export function httpHead(line: string, headers: Record<string, unknown>): string {
  const lines = Object.entries({ Host: 'localhost', ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${line} HTTP/1.1\r\n${lines.join('')}\r\n`;
}

export const WEB_SOCKET_HEADERS = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Key': 'AAAAAAAAAAAAAAAAAAAAAA==',
  'Sec-WebSocket-Version': 13,
  'Sec-WebSocket-Protocol': 'soap',
};

/** A binary frame with a 16-bit length and a mask of zeros. */
export function webSocketFrame(payload: Buffer): Buffer {
  return Buffer.concat([Buffer.of(0x82, 0xfe, payload.length >> 8, payload.length, 0, 0, 0, 0), payload]);
}
