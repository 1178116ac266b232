import closeWithGrace from 'close-with-grace';
import { type Logger, pino, stdTimeFunctions } from 'pino';
import { NEEDED_NODE } from '../src/formats/libraries.ts';
import { type App, buildApp } from './app.ts';
import { LogOutput } from './log-output.ts';
import { type Environment, readSettings, type Settings, SettingsError } from './settings.ts';

/**
 * A signal to the process group arrives twice: directly, and forwarded by npm or a shell. close-with-grace would exit
 * at the duplicate, so these signals are handled here.
 */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const DUPLICATE_MILLISECONDS = 1000;

/**
 * Serves until a signal ends the process. Resolves once it listens.
 * If the settings are bad, it says which on standard error and sets the exit code.
 */
export async function serve(environment: Environment): Promise<void> {
  try {
    if (!process.features.require_module)
      throw new SettingsError(`It needs require() of ES modules, as in ${NEEDED_NODE}. This is ${process.version}.`);
    const settings = readSettings(environment);
    const output = new LogOutput();
    const log = createLogger(settings, output);
    output.onRecovery = (droppedLines, reason) => log.warn({ droppedLines, reason }, 'the log can be written again');
    const app = await buildApp(settings, log, output);
    exitGracefully(app, settings, log, output);
    await listen(app, settings);
    void app.rehearse();
    const { API_KEYS, REDIS_URL, ...shown } = settings;
    log.info({ settings: { ...shown, API_KEYS: API_KEYS && 'set', REDIS_URL: REDIS_URL && 'set' } }, 'ready');
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    console.error(`Matchproof cannot start.\n${error.message}`);
    process.exitCode = 1;
  }
}

function createLogger({ LOG_LEVEL }: Settings, output: LogOutput): Logger {
  return pino(
    { level: LOG_LEVEL, timestamp: stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
    output,
  );
}

async function listen({ http }: App, { HOST, PORT }: Settings): Promise<void> {
  try {
    await http.listen({ host: HOST, port: PORT, listenTextResolver: (url) => `listening at ${url}; see ${url}/docs` });
  } catch (error) {
    await http.close();
    throw new SettingsError(`HOST and PORT must be an address that is free to listen on: ${(error as Error).message}`);
  }
}

function exitGracefully(app: App, settings: Settings, log: Logger, output: LogOutput): void {
  // The last request to be admitted has its time limit to be solved, and then its client must read the reply.
  const delay = Math.min(
    settings.SHUTDOWN_DELAY_MS + settings.TIME_LIMIT_MS + 2 * settings.STALL_TIMEOUT_MS,
    2 ** 31 - 1,
  );
  let startedAt: number | undefined;
  let received: NodeJS.Signals | undefined;
  const { close } = closeWithGrace({ delay, logger: log, skip: ['beforeExit', ...STOP_SIGNALS] }, async (cause) => {
    startedAt = performance.now();
    const { signal = received, err } = cause;
    log[err ? 'fatal' : 'info']({ signal, err }, 'shutting down');
    await app.shutDown();
    await output.drain();
  });
  const onSignal = (signal: NodeJS.Signals): void => {
    received = signal;
    if (startedAt === undefined) close();
    else if (performance.now() - startedAt > DUPLICATE_MILLISECONDS) {
      log.error({ signal }, 'a second signal forces the stop');
      process.exit(1);
    }
  };
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
}
