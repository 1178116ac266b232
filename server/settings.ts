import { envSchema } from 'env-schema';
import { type Static, type TInteger, Type } from 'typebox';
import { DEFAULT_LIMITS, HIGHEST_LIMITS } from '../src/runtime/budget.ts';
import { detectResources, type Resources } from './container.ts';

const MEBIBYTE = 2 ** 20;
const HOUR = 3_600_000;
/** A longer timer would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** The memory that the process needs before any request, and that each thread adds. */
const OVERHEAD = { processBytes: 100 * MEBIBYTE, threadBytes: 40 * MEBIBYTE } as const;
const ORIGIN = '[a-zA-Z][\\w+.-]*://[^\\s,/*?#]+';
const LOG_LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent'] as const;

function integer(minimum: number, maximum: number, fallback?: number): TInteger {
  const description = `a whole number from ${minimum} to ${maximum}`;
  return Type.Integer({ minimum, maximum, description, ...(fallback === undefined ? {} : { default: fallback }) });
}

/** Each description completes the sentence "NAME must be …". docs/operations.md says what the settings do. */
export const SETTINGS_SCHEMA = Type.Object({
  PORT: integer(0, 65_535, 8080),
  HOST: Type.String({ default: '127.0.0.1', pattern: '^[\\w.:%-]+$', description: 'a host name or an IP address' }),
  LOG_LEVEL: Type.Enum(LOG_LEVELS, { default: 'info', description: `one of ${LOG_LEVELS.join(', ')}` }),
  API_KEYS: Type.Optional(
    Type.String({
      pattern: '^\\s*[!-+\\--~]+\\s*(,\\s*[!-+\\--~]+\\s*)*$',
      description: 'keys of printable ASCII with no spaces, separated by commas',
    }),
  ),
  CORS_ORIGINS: Type.Optional(
    Type.String({
      pattern: `^\\s*(\\*|${ORIGIN}(\\s*,\\s*${ORIGIN})*)\\s*$`,
      description: '*, or origins such as https://example.com, with no path, separated by commas',
    }),
  ),

  WORKERS: Type.Optional(integer(1, 256)),
  MEMORY_BUDGET_BYTES: Type.Optional(integer(MEBIBYTE, 2 ** 40)),
  MAX_QUEUE: integer(0, 100_000, 64),
  MAX_SMALL_QUEUE: integer(0, 100_000, 1024),

  MAX_BODY_BYTES: integer(1, HIGHEST_LIMITS.maxBodyBytes, DEFAULT_LIMITS.maxBodyBytes),
  MAX_VERTICES: integer(1, HIGHEST_LIMITS.maxVertices, DEFAULT_LIMITS.maxVertices),
  MAX_EDGES: integer(1, HIGHEST_LIMITS.maxEdges, DEFAULT_LIMITS.maxEdges),
  MAX_BATCH_ITEMS: integer(1, 1_000_000, 10_000),

  TIME_LIMIT_MS: integer(1, LONGEST_TIMER, 60_000),
  STALL_TIMEOUT_MS: integer(100, HOUR, 10_000),
  KEEP_ALIVE_TIMEOUT_MS: integer(100, 24 * HOUR, 72_000),
  SHUTDOWN_DELAY_MS: integer(0, HOUR, 0),

  JOBS: Type.Enum(['on', 'off'], { default: 'on', description: 'on or off' }),
  DATA_DIR: Type.String({ default: 'data', description: 'the path of a folder' }),
  REDIS_URL: Type.Optional(
    Type.String({
      pattern: '^rediss?://\\S+$',
      description: 'a redis:// or rediss:// URL, with any % written as %25, and a number for its database',
    }),
  ),
  JOB_WORKERS: Type.Optional(integer(0, 256)),
  JOB_TIME_LIMIT_MS: integer(1, LONGEST_TIMER, HOUR),
  JOB_ATTEMPTS: integer(1, 100, 4),
  JOB_RETENTION_MS: integer(1, 365 * 24 * HOUR, 24 * HOUR),
  JOB_STORE_BYTES: integer(1, Number.MAX_SAFE_INTEGER, 2048 * MEBIBYTE),
});

type Given = Static<typeof SETTINGS_SCHEMA>;
export type Settings = Readonly<Given & Required<Pick<Given, 'WORKERS' | 'MEMORY_BUDGET_BYTES' | 'JOB_WORKERS'>>>;
export type Environment = Record<string, string | undefined>;

/** Its message names each bad setting. It never shows a value, which may be a secret. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

/** An empty variable counts as not set. */
export function readSettings(environment: Environment, resources: Resources = detectResources()): Settings {
  const given = validate(Object.fromEntries(Object.entries(environment).filter(([, value]) => value)));
  const workersThatFit = Math.floor(resources.memoryBytes / (256 * MEBIBYTE));
  const workers = given.WORKERS ?? Math.max(1, Math.min(Math.ceil(resources.cpus), workersThatFit, 256));
  // A quarter is left for garbage that is not yet collected, and for estimates that fall short.
  const spareBytes = 0.75 * (resources.memoryBytes - OVERHEAD.processBytes - (workers + 1) * OVERHEAD.threadBytes);
  return {
    WORKERS: workers,
    MEMORY_BUDGET_BYTES: Math.floor(Math.min(Math.max(spareBytes, 32 * MEBIBYTE), 2 ** 40)),
    JOB_WORKERS: Math.max(1, workers - 1),
    ...given,
  };
}

function isRedisUrl(text: string): boolean {
  try {
    const { username, password, pathname } = new URL(text);
    decodeURIComponent(`${username}:${password}`);
    return /^(\/\d*\/?)?$/.test(pathname);
  } catch {
    return false;
  }
}

function validate(data: Environment): Given {
  let badNames: string[];
  try {
    const given = envSchema<Given>({ schema: { ...SETTINGS_SCHEMA }, data, env: false });
    if (given.REDIS_URL === undefined || isRedisUrl(given.REDIS_URL)) return given;
    badNames = ['REDIS_URL'];
  } catch (error) {
    const { errors } = error as { errors: { instancePath: string }[] };
    badNames = errors.map(({ instancePath }) => instancePath.slice(1));
  }
  const schemas = SETTINGS_SCHEMA.properties as Record<string, { description?: string }>;
  throw new SettingsError(
    [...new Set(badNames)].map((name) => `${name} must be ${schemas[name].description}.`).join('\n'),
  );
}
