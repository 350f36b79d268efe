import { execFile, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { temporaryFolder } from './harness.ts';
import { programPath } from './peers.ts';

/** A request to repeat, and the very bytes that must come back each time. */
export interface Exchange {
  readonly address: string;
  readonly soapAction: string;
  readonly body: Buffer;
  readonly reply: Buffer;
}

interface Tally {
  calls: number;
  seconds: number;
  failed: number;
}

const CONNECTIONS = 16;
const folder = temporaryFolder();

export const hasWrk = spawnSync('wrk', ['--version']).error === undefined;

/** Sends the request and gives the body of the response. */
export function post({ address, soapAction, body }: Omit<Exchange, 'reply'>, agent?: Agent): Promise<Buffer> {
  const headers = { 'Content-Type': 'text/xml; charset=utf-8', SOAPAction: soapAction, 'Content-Length': body.length };
  return new Promise((resolve, reject) => {
    request(address, { method: 'POST', headers, agent }, (response) => resolve(buffer(response)))
      .on('error', reject)
      .end(body);
  });
}

/** Keeps 16 connections busy for some whole seconds. Rejects if any reply is wrong. */
export async function callsPerSecond(exchange: Exchange, duration: number): Promise<number> {
  const { calls, seconds, failed } = await (hasWrk ? loadWithWrk : loadWithNode)(exchange, duration);
  if (failed > 0) throw new Error(`${failed} of ${calls} calls to ${exchange.address} failed or got a wrong reply.`);
  return calls / seconds;
}

async function loadWithWrk({ address, soapAction, body, reply }: Exchange, seconds: number): Promise<Tally> {
  const [bodyFile, replyFile] = [join(folder, 'request'), join(folder, 'reply')];
  writeFileSync(bodyFile, body);
  writeFileSync(replyFile, reply);
  const options = ['-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '-s', programPath('load.lua')];
  const { stdout } = await promisify(execFile)('wrk', [...options, address, '--', soapAction, bodyFile, replyFile]);
  return JSON.parse(stdout.slice(stdout.lastIndexOf('{')));
}

async function loadWithNode(exchange: Exchange, seconds: number): Promise<Tally> {
  const agent = new Agent({ keepAlive: true });
  const start = performance.now();
  const tally = { calls: 0, failed: 0 };
  const keepCalling = async (): Promise<void> => {
    while (performance.now() - start < 1000 * seconds) {
      if (!exchange.reply.equals(await post(exchange, agent))) tally.failed++;
      tally.calls++;
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, keepCalling)).finally(() => agent.destroy());
  return { ...tally, seconds: (performance.now() - start) / 1000 };
}
