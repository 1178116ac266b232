import { Command } from 'commander';
import { VERSION } from '../generated/version.ts';
import { EXIT } from './exit-codes.ts';
import { addSolveCommand } from './solve.ts';

export async function run(
  args: readonly string[],
  importService: () => Promise<typeof import('../server/serve.ts')>,
): Promise<void> {
  const program = new Command('matchproof')
    .description('Graph matching and assignment, with a checked proof of every answer.')
    .version(VERSION)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.badInput));

  addSolveCommand(program);

  program
    .command('serve')
    .description('run the HTTP service, with the playground at / and Swagger UI at /docs')
    .option('--port <number>', 'the port to listen on (default: $PORT, or 8080)')
    .option('--host <address>', 'the address to listen on (default: $HOST, or 127.0.0.1)')
    .addHelpText(
      'after',
      '\nOther settings, such as WORKERS and API_KEYS, are environment variables: see docs/operations.md.',
    )
    .action(async ({ port, host }: { port?: string; host?: string }) => {
      const { serve } = await importService();
      await serve({ ...process.env, ...(port && { PORT: port }), ...(host && { HOST: host }) });
    });

  await program.parseAsync([...args], { from: 'user' });
}
