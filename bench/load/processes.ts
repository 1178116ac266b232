/** The service and Redis as child processes, on free loopback ports. Whatever still runs is killed at exit. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

const START_MILLISECONDS = 45_000;
const BUILD = join(dirname(createRequire(import.meta.url).resolve('#package')), 'dist');

export async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function waitUntilReady(url: string, child: ChildProcess): Promise<void> {
  for (const deadline = Date.now() + START_MILLISECONDS; Date.now() < deadline && isRunning(child); await sleep(25)) {
    if (
      await fetch(`${url}/readyz`).then(
        ({ ok }) => ok,
        () => false,
      )
    )
      return;
  }
  throw new Error(`The service did not become ready at ${url}.`);
}

export function makeTemporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'matchproof-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

function isRunning(child: ChildProcess): boolean {
  return child.exitCode === null && child.signalCode === null;
}

/** A process that can be ended, and started again on the same port. */
abstract class Server {
  readonly port: number;
  protected child!: ChildProcess;

  constructor(port: number) {
    this.port = port;
  }

  /** Resolves with the exit code, or null if the signal ended it. */
  async stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | null> {
    if (isRunning(this.child) && this.child.kill(signal)) await once(this.child, 'exit');
    return this.child.exitCode;
  }

  get pid(): number {
    return Number(this.child.pid);
  }

  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  protected adopt(child: ChildProcess): void {
    const kill = (): boolean => child.kill('SIGKILL');
    process.setMaxListeners(0).prependOnceListener('exit', kill);
    this.child = child.once('exit', () => process.off('exit', kill));
  }
}

export interface ServiceOptions {
  /** The file in dist/ to run in place of the service. */
  readonly entry?: string;
  /** Where standard output goes: a file descriptor, or `output`. It is otherwise dropped. */
  readonly log?: number | 'pipe';
}

export class Service extends Server {
  readonly url: string;
  private readonly environment: Record<string, string>;
  private readonly options: ServiceOptions;

  static async start(environment: Record<string, string>, options: ServiceOptions = {}): Promise<Service> {
    const service = new Service(await findFreePort(), environment, options);
    await service.start();
    return service;
  }

  private constructor(port: number, environment: Record<string, string>, options: ServiceOptions) {
    super(port);
    this.url = `http://127.0.0.1:${port}`;
    this.environment = { ...environment, PORT: String(port) };
    this.options = options;
  }

  async start(): Promise<void> {
    const { entry = 'server/main.js', log = 'ignore' } = this.options;
    const stdio = ['ignore', log, 'inherit', 'ipc'] as const;
    this.adopt(spawn(process.execPath, [join(BUILD, entry)], { env: this.environment, stdio: [...stdio] }));
    await waitUntilReady(this.url, this.child);
  }

  get output(): Readable | null {
    return this.child.stdout;
  }

  /** Sends a message to the entry module, and resolves with its reply. */
  async ask(message: string): Promise<unknown> {
    this.child.send(message);
    return (await once(this.child, 'message'))[0];
  }

  /** Resident memory now (`VmRSS`) or at its highest (`VmHWM`). Linux only. */
  residentBytes(field: 'VmRSS' | 'VmHWM' = 'VmRSS'): number {
    const status = readFileSync(`/proc/${this.child.pid}/status`, 'utf8');
    return 1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]);
  }
}

/** A redis-server that keeps its data as the deployment's does. */
export class RedisServer extends Server {
  readonly url = `redis://127.0.0.1:${this.port}`;
  private readonly folder = makeTemporaryFolder();

  static async start(): Promise<RedisServer> {
    const redis = new RedisServer(await findFreePort());
    await redis.start();
    return redis;
  }

  start(): Promise<void> {
    const options = { bind: '127.0.0.1', port: this.port, dir: this.folder, appendonly: 'yes', appendfsync: 'always' };
    const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
    this.adopt(spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] }));
    return new Promise((resolve, reject) => {
      this.child.on('error', reject).on('exit', () => reject(new Error('redis-server ended as it started.')));
      this.child.stdout?.on('data', (text) => String(text).includes('Ready to accept') && resolve());
    });
  }
}
