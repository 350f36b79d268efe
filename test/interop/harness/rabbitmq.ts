import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Debian's own `rabbitmq-server` wraps this script, and would run it as the system-wide node's user. */
export const RABBITMQ_SERVER = '/usr/lib/rabbitmq/bin/rabbitmq-server';

export interface Broker extends AsyncDisposable {
  readonly url: string;
  /** Kills the node as `kill -9` does, and starts it again on the same port and files. */
  crashAndRestart(): Promise<void>;
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function launch(command: string, args: string[], env: NodeJS.ProcessEnv): ChildProcess {
  const child = spawn(command, args, { env: { PATH: process.env.PATH, LANG: 'C.UTF-8', ...env }, cwd: env.HOME });
  const kill = (): void => void child.kill('SIGKILL');
  process.on('exit', kill);
  return child.on('exit', () => process.off('exit', kill));
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

function started(node: ChildProcess): Promise<void> {
  let log = '';
  return new Promise((resolve, reject) => {
    const note = (text: Buffer): void => {
      log += text;
      if (log.includes('Server startup complete')) resolve();
    };
    node.stdout?.on('data', note);
    node.stderr?.on('data', note);
    node.on('error', reject).on('exit', () => reject(new Error(`RabbitMQ did not start:\n${log}`)));
  });
}

/** Starts a RabbitMQ node and an epmd of the suite's own: on free loopback ports, with all their files in one folder. */
export async function startBroker(): Promise<Broker> {
  const home = mkdtempSync(join(tmpdir(), 'wcf-rabbitmq-'));
  const [amqpPort, distributionPort, epmdPort] = await freePorts(3);
  const password = randomUUID();
  const settings = [`listeners.tcp.1 = 127.0.0.1:${amqpPort}`, 'default_user = clerk', `default_pass = ${password}`];
  writeFileSync(join(home, 'rabbitmq.conf'), `${settings.join('\n')}\n`);
  const env = {
    HOME: home,
    ERL_EPMD_ADDRESS: '127.0.0.1',
    ERL_EPMD_PORT: String(epmdPort),
    RABBITMQ_NODENAME: 'suite@localhost',
    RABBITMQ_DIST_PORT: String(distributionPort),
    RABBITMQ_CONF_ENV_FILE: join(home, 'rabbitmq-env.conf'),
    RABBITMQ_CONFIG_FILE: join(home, 'rabbitmq.conf'),
    RABBITMQ_CONFIG_FILES: join(home, 'conf.d'),
    RABBITMQ_ADVANCED_CONFIG_FILE: join(home, 'advanced.config'),
    RABBITMQ_ENABLED_PLUGINS_FILE: join(home, 'enabled_plugins'),
    RABBITMQ_MNESIA_BASE: join(home, 'data'),
    RABBITMQ_LOG_BASE: join(home, 'log'),
    RABBITMQ_LOGS: '-',
    // With this the script becomes the node rather than its parent, so that the child's id is the node's.
    RABBITMQ_ALLOW_INPUT: 'true',
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS:
      '-noinput -start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +S 1 +sbwt none +sbwtdcpu none +sbwtdio none',
  };
  const epmd = launch('epmd', [], env);
  let node = launch(RABBITMQ_SERVER, [], env);
  const broker: Broker = {
    url: `amqp://clerk:${password}@127.0.0.1:${amqpPort}`,
    async crashAndRestart() {
      await stop(node);
      node = launch(RABBITMQ_SERVER, [], env);
      await started(node);
    },
    async [Symbol.asyncDispose]() {
      await stop(node);
      await stop(epmd);
      rmSync(home, { recursive: true, force: true });
    },
  };
  try {
    await started(node);
    return broker;
  } catch (error) {
    await broker[Symbol.asyncDispose]();
    throw error;
  }
}
