/**
 * The changes to a job that must be atomic, as Lua. The keys, all under the prefix:
 *
 *   job:ID             hash: `record` (JSON), and `finished` once it is
 *   body:ID, result:ID lists of pieces
 *   upload:RANDOM      pieces on their way in, which expire unless a script renames them
 *   room               written and removed, to learn whether Redis takes writes and has memory to spare
 *   idempotency:KEY    the id of the job that has this key
 *   sizes              hash: the bytes of each job, and their `total`
 *   expiries           sorted set of finished jobs, by which `sizes` follows Redis's own expiry
 *   unqueued           set of jobs that are stored, and perhaps not yet in BullMQ's queue
 */
export const KEY_PREFIX = 'matchproof:';

const HELPERS = `
local function key(name) return '${KEY_PREFIX}' .. name end
local function now()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end
local function whole(number) return string.format('%d', number) end
local function sizeOf(id) return tonumber(redis.call('HGET', key('sizes'), id) or 0) end
local function resize(id, bytes)
  redis.call('HINCRBY', key('sizes'), 'total', whole(bytes - sizeOf(id)))
  if bytes > 0 then redis.call('HSET', key('sizes'), id, whole(bytes)) else redis.call('HDEL', key('sizes'), id) end
end
local function totalBytes()
  for _, id in ipairs(redis.call('ZRANGEBYSCORE', key('expiries'), 0, whole(now()), 'LIMIT', 0, 1000)) do
    resize(id, 0)
    redis.call('ZREM', key('expiries'), id)
  end
  return sizeOf('total')
end
local function fits(id, bytes, capacity)
  local more = bytes - sizeOf(id)
  return totalBytes() + more <= capacity or more <= 0
end
local function isUnfinished(id)
  return redis.call('HEXISTS', key('job:' .. id), 'record') > redis.call('HEXISTS', key('job:' .. id), 'finished')
end
-- Redis refuses a script for lack of memory only at its first write, and never at a removal.
local function requireRoom() redis.call('SET', key('room'), '') redis.call('DEL', key('room')) end
local function allowWhenFull() redis.call('DEL', key('room')) end
local function adopt(upload, pieces, name)
  if redis.call('LLEN', key(upload)) ~= tonumber(pieces) then error('An upload has lost pieces.') end
  redis.call('RENAME', key(upload), key(name))
  redis.call('PERSIST', key(name))
end
`;

export const SCRIPTS = {
  /** Returns 'ok', 'full', or the record that has the idempotency key. Without an upload, it stores no job. */
  addJob: `${HELPERS}
    local id, record, bytes, capacity, idempotencyKey, upload, pieces = unpack(ARGV)
    local earlier = idempotencyKey ~= '' and redis.call('GET', key('idempotency:' .. idempotencyKey))
    earlier = earlier and redis.call('HGET', key('job:' .. earlier), 'record')
    if earlier then return earlier end
    requireRoom()
    if not fits(id, tonumber(bytes), tonumber(capacity)) then return 'full' end
    if not upload then return 'ok' end
    adopt(upload, pieces, 'body:' .. id)
    resize(id, tonumber(bytes))
    redis.call('HSET', key('job:' .. id), 'record', record)
    redis.call('SADD', key('unqueued'), id)
    if idempotencyKey ~= '' then redis.call('SET', key('idempotency:' .. idempotencyKey), id) end
    return 'ok'`,

  updateJob: `${HELPERS}
    local id, record = unpack(ARGV)
    if not isUnfinished(id) then return 'finished' end
    allowWhenFull()
    redis.call('HSET', key('job:' .. id), 'record', record)
    return 'ok'`,

  finishJob: `${HELPERS}
    local id, record, bytes, capacity, idempotencyKey, state, lifetime, upload, pieces = unpack(ARGV)
    local overrules = state == 'cancelled' and redis.call('EXISTS', key('job:' .. id)) == 1
    if not (isUnfinished(id) or overrules) then return 'finished' end
    if upload then requireRoom() else allowWhenFull() end
    if not fits(id, tonumber(bytes), tonumber(capacity)) then return 'full' end
    redis.call('UNLINK', key('result:' .. id))
    if upload then adopt(upload, pieces, 'result:' .. id) end
    redis.call('UNLINK', key('body:' .. id))
    resize(id, tonumber(bytes))
    redis.call('HSET', key('job:' .. id), 'record', record, 'finished', 1)
    redis.call('ZADD', key('expiries'), whole(now() + lifetime), id)
    for _, name in ipairs({ 'job:' .. id, 'result:' .. id, 'idempotency:' .. idempotencyKey }) do
      redis.call('PEXPIRE', key(name), lifetime)
    end
    return 'ok'`,

  probe: `${HELPERS}
    requireRoom()`,

  measureJobs: `${HELPERS}
    return whole(totalBytes())`,
} as const;

export type ScriptName = keyof typeof SCRIPTS;
