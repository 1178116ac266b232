import { once } from 'node:events';
import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';

const RECONNECT_MILLISECONDS = 250;
/** Longer than any command blocks. A connection that is silent for so long is replaced. */
const SILENCE_MILLISECONDS = 5000;

/** An ioredis connection that reconnects after any outage, and never falls back to another database. */
export class RedisConnection extends Redis {
  private readonly url: string;
  private readonly given: RedisOptions;

  constructor(url: string, given: RedisOptions) {
    const { protocol, hostname } = new URL(url);
    const isNamed = protocol === 'rediss:' && !isIP(hostname) && !hostname.startsWith('[');
    super(url, {
      retryStrategy: () => RECONNECT_MILLISECONDS,
      connectTimeout: SILENCE_MILLISECONDS,
      socketTimeout: SILENCE_MILLISECONDS,
      // The ready check needs the INFO command, which many Redis users are not allowed to run.
      enableReadyCheck: false,
      ...(isNamed && { tls: { servername: hostname } }),
      ...(given as object),
    });
    this.url = url;
    this.given = given;
  }

  /** BullMQ calls this to make its blocking connection. */
  override duplicate = ((changes?: RedisOptions) =>
    new RedisConnection(this.url, { ...this.given, ...changes })) as Redis['duplicate'];

  /** Left to itself, ioredis reports a database that does not exist, and goes on in database 0. */
  override async select(index: number | string): Promise<'OK'> {
    const { stream } = this;
    try {
      return await super.select(index);
    } catch (error) {
      if (!stream.destroyed) await once(stream.destroy(), 'close');
      throw error;
    }
  }
}
