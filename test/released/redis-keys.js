// A Redis database as JSON, and back. Unlike DUMP, it does not depend on the version of Redis.
import { Redis } from 'ioredis';

const READ = {
  string: (redis, key) => redis.get(key),
  hash: (redis, key) => redis.hgetall(key),
  set: (redis, key) => redis.smembers(key),
  zset: (redis, key) => redis.zrange(key, 0, -1, 'WITHSCORES'),
  list: async (redis, key) => (await redis.lrangeBuffer(key, 0, -1)).map((item) => item.toString('base64')),
  stream: (redis, key) => redis.xrange(key, '-', '+'),
};

const WRITE = {
  string: (redis, key, value) => redis.set(key, value),
  hash: (redis, key, fields) => redis.hset(key, fields),
  set: (redis, key, members) => redis.sadd(key, members),
  zset: (redis, key, scored) => redis.zadd(key, ...scored.toReversed()),
  list: (redis, key, items) => redis.rpush(key, ...items.map((item) => Buffer.from(item, 'base64'))),
  stream: (redis, key, entries) => Promise.all(entries.map(([id, fields]) => redis.xadd(key, id, ...fields))),
};

export async function readKeys(url) {
  const redis = new Redis(url);
  const keys = [];
  for (const key of (await redis.keys('*')).sort()) {
    const type = await redis.type(key);
    keys.push({ key, type, value: await READ[type](redis, key) });
  }
  redis.disconnect();
  return keys;
}

export async function writeKeys(url, keys) {
  const redis = new Redis(url);
  for (const { key, type, value } of keys) await WRITE[type](redis, key, value);
  redis.disconnect();
}
