import { once } from 'node:events';
import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';

const RECONNECT_MILLISECONDS = 250;
/** Longer than any command blocks. A connection that is silent for so long is replaced. */
const SILENCE_MILLISECONDS = 5000;

/** ioredis, set so that it finds its way back after any outage, and never to another database. */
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
      // It needs INFO, which many users may not run.
      enableReadyCheck: false,
      ...(isNamed && { tls: { servername: hostname } }),
      ...(given as object),
    });
    this.url = url;
    this.given = given;
  }

  /** BullMQ makes its blocking connection so. */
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
