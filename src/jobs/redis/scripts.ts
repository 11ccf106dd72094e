/**
 * Every change to the tickets in Redis is one of these scripts, so that none is ever half made. Each may be sent twice.
 * Times are milliseconds by Redis's clock. The keys of this format, after `xmcda:`, are:
 *
 * - `format`
 * - `ticket:<ticket>`, a hash: `order` and, at the end, `result` in JSON; `body`, the input and then the answer; `size`
 * - `unfinished:quick`, `unfinished:long` and `ended`: tickets, scored by when they came or ended
 * - `tries:<ticket>`, a set: who has begun the job and not handed it back
 * - `totals`, a hash: the sums of `size`, as `unfinishedBytes` and `keptBytes`
 *
 * `workers` (what each last said of itself) and BullMQ's `queue:*` are made anew when they are missing.
 */
const FORMAT = 1;

export const PREFIX = 'xmcda:';
export const ENDED_CHANNEL = `${PREFIX}ended`;

/** Submissions stop at this share of `maxmemory`, since the queues need room to be worked off. */
const FULL = 0.9;
/** Health is room for this much more. */
const PROBE_BYTES = 2 ** 20;
/** A worker that has been silent for so long is taken for dead. */
export const SILENCE_MS = 20_000;
/** About what a ticket's keys take besides its answer. */
const RECORD_BYTES = 512;

const COMMON = `
local function key(name) return '${PREFIX}' .. name end
local function call(command, name, ...) return redis.call(command, key(name), ...) end

local format = call('GET', 'format')
if format and format ~= '${FORMAT}' then return redis.error_reply('FORMAT ' .. format:sub(1, 20)) end
local time = redis.call('TIME')
local now = time[1] * 1000 + time[2] / 1000

local function total(name) return tonumber(call('HGET', 'totals', name)) or 0 end

local function submitted(ticket)
  return call('ZSCORE', 'unfinished:quick', ticket) or call('ZSCORE', 'unfinished:long', ticket)
end

-- The live workers: their number, the widths of their lanes, and the progress of what they run.
local function fleet()
  local all = { workers = 0, quick = 0, long = 0, running = {} }
  for _, json in ipairs(call('HVALS', 'workers')) do
    local worker = cjson.decode(json)
    if worker.at > now - ${SILENCE_MS} then
      all.workers, all.quick, all.long = all.workers + 1, all.quick + worker.quick, all.long + worker.long
      for ticket, progress in pairs(worker.running) do all.running[ticket] = progress end
    end
  end
  return all
end

local function isFull(more)
  local info = redis.call('INFO', 'memory')
  local used, most = tonumber(info:match('used_memory:(%d+)')), tonumber(info:match('\\nmaxmemory:(%d+)')) or 0
  return most > 0 and used + more > ${FULL} * most
end
`;

/** Redis refuses a script that may write while it cannot, and one without `allow-oom` while it is full. */
const script = (flags: '' | 'allow-oom' | 'no-writes', body: string): string =>
  `#!lua${flags && ` flags=${flags}`}${COMMON}${body}`;

export const scripts = {
  checkFormat: script('no-writes', ''),

  add: script(
    '',
    `local ticket, lane, order, body, maxWaiting, maxWaitingBytes = unpack(ARGV)
    -- The memory in use includes this request.
    if isFull(-#body) then return redis.error_reply('OOM nearly') end
    local all = fleet()
    local function beyond(name) return call('ZCARD', 'unfinished:' .. name) - all[name] end
    if beyond(lane) >= 0 then
      if math.max(0, beyond('quick')) + math.max(0, beyond('long')) >= tonumber(maxWaiting) then return 'maxWaiting' end
      local bytes = total('unfinishedBytes') + #body
      for running in pairs(all.running) do
        if submitted(running) then bytes = bytes - call('HGET', 'ticket:' .. running, 'size') end
      end
      if bytes > tonumber(maxWaitingBytes) then return 'maxWaitingBytes' end
    end
    if call('HSETNX', 'ticket:' .. ticket, 'order', order) == 0 then return end
    call('SETNX', 'format', '${FORMAT}')
    call('HSET', 'ticket:' .. ticket, 'size', #body, 'body', body)
    call('ZADD', 'unfinished:' .. lane, now, ticket)
    call('HINCRBY', 'totals', 'unfinishedBytes', #body)`,
  ),

  find: script(
    'no-writes',
    `local ticket, keepMs = unpack(ARGV)
    local order, result = unpack(call('HMGET', 'ticket:' .. ticket, 'order', 'result'))
    if not order then return {} end
    if not result then return { order, cjson.encode({ running = fleet().running[ticket] }) } end
    if now - call('ZSCORE', 'ended', ticket) > tonumber(keepMs) then return {} end
    return { order, '{"result":' .. result .. '}', call('HGET', 'ticket:' .. ticket, 'body') }`,
  ),

  isUntouched: script('no-writes', `return submitted(ARGV[1]) and call('EXISTS', 'tries:' .. ARGV[1]) == 0`),

  claim: script(
    'allow-oom',
    `local ticket, lane, who = unpack(ARGV)
    local since = call('ZSCORE', lane == 'quick' and 'unfinished:quick' or 'unfinished:long', ticket)
    local others = call('SCARD', 'tries:' .. ticket) - call('SISMEMBER', 'tries:' .. ticket, who)
    if not since or lane == 'trial' and others > 0 then return {} end
    call('SADD', 'tries:' .. ticket, who)
    return { others, now - since, unpack(call('HMGET', 'ticket:' .. ticket, 'order', 'body')) }`,
  ),

  release: script('allow-oom', `call('SREM', 'tries:' .. ARGV[1], ARGV[2])`),

  demote: script(
    'allow-oom',
    `local since = call('ZSCORE', 'unfinished:quick', ARGV[1])
    if not since then return end
    call('ZREM', 'unfinished:quick', ARGV[1])
    call('ZADD', 'unfinished:long', since, ARGV[1])`,
  ),

  end: script(
    'allow-oom',
    `local ticket, result, body = unpack(ARGV)
    if call('ZREM', 'unfinished:quick', ticket) + call('ZREM', 'unfinished:long', ticket) == 0 then return end
    local record, size = 'ticket:' .. ticket, ${RECORD_BYTES} + #(body or '')
    call('HINCRBY', 'totals', 'unfinishedBytes', 0 - call('HGET', record, 'size'))
    call('HINCRBY', 'totals', 'keptBytes', size)
    call('HSET', record, 'result', result, 'size', size)
    if body then call('HSET', record, 'body', body) else call('HDEL', record, 'body') end
    call('ZADD', 'ended', now, ticket)
    call('DEL', 'tries:' .. ticket)
    redis.call('PUBLISH', '${ENDED_CHANNEL}', ticket)`,
  ),

  // The newest result is spared for its size, or one above the bound could never be fetched.
  expire: script(
    'allow-oom',
    `local keepMs, keepBytes = tonumber(ARGV[1]), tonumber(ARGV[2])
    for _ = 1, 1000 do
      local ticket, at = unpack(call('ZRANGE', 'ended', 0, 0, 'WITHSCORES'))
      if not ticket then return end
      if now - at <= keepMs and (total('keptBytes') <= keepBytes or call('ZCARD', 'ended') == 1) then return end
      call('HINCRBY', 'totals', 'keptBytes', 0 - (call('HGET', 'ticket:' .. ticket, 'size') or 0))
      call('UNLINK', 'ticket:' .. ticket)
      call('ZREM', 'ended', ticket)
    end
    return 'more'`,
  ),

  health: script(
    'allow-oom',
    `local all, running = fleet(), 0
    for ticket in pairs(all.running) do running = running + (submitted(ticket) and 1 or 0) end
    local waiting = call('ZCARD', 'unfinished:quick') + call('ZCARD', 'unfinished:long') - running
    return cjson.encode({ ok = not isFull(${PROBE_BYTES}), waiting = waiting, running = running, workers = all.workers })`,
  ),

  report: script(
    'allow-oom',
    `local id, worker, over = ARGV[1], cjson.decode(ARGV[2]), {}
    worker.at = now
    call('SETNX', 'format', '${FORMAT}')
    call('HSET', 'workers', id, cjson.encode(worker))
    for _, other in ipairs(call('HKEYS', 'workers')) do
      if cjson.decode(call('HGET', 'workers', other)).at <= now - ${SILENCE_MS} then call('HDEL', 'workers', other) end
    end
    for ticket in pairs(worker.running) do
      if not submitted(ticket) then table.insert(over, ticket) end
    end
    return over`,
  ),
};
