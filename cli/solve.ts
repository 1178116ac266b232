import { readFileSync } from 'node:fs';
import { Argument, type Command, Option } from 'commander';
import { PARAMETER_SCHEMAS, PARAMETERS_OF_ROUTE } from '../generated/parameters.ts';
import { VERTEX_PARAMETERS } from '../schemas/options.ts';
import { PARTS } from '../schemas/parts.ts';
import { ROUTES, type Route } from '../schemas/routes.ts';
import type { ProblemDocument } from '../src/errors.ts';
import type { Body } from '../src/formats/decode.ts';
import type { Files } from '../src/formats/form.ts';
import { answerCall } from '../src/pipeline/answer-call.ts';
import type { Reply } from '../src/pipeline/call.ts';
import { HIGHEST_LIMITS } from '../src/runtime/budget.ts';
import { Memory } from '../src/runtime/memory.ts';
import { EXIT } from './exit-codes.ts';
import { flagOf, inFlags } from './flags.ts';
import { print } from './print.ts';
import { ProgressBar } from './progress-bar.ts';

/** The arena is small: a single call reuses nothing, and allocating a large one makes V8 run a collection. */
const ARENA_BYTES = 2 ** 22;

const EPILOGUE = `
Exit codes: 0 solved, ${EXIT.badInput} bad input or usage, ${EXIT.infeasible} infeasible (the proof is on stdout), ${EXIT.fault} a fault of ours.

Examples:
  matchproof solve assignment costs.csv --objective min
  matchproof solve assignment choices.csv --right projects.csv --objective min
  matchproof solve general/max graph.mtx --output csv
  echo '{"edges": [["a", "b"], ["b", "c"]]}' | matchproof solve general/max -`;

/** Help for the parameters whose own description fits only one route, or only a query string. */
const HELP: Record<string, string> = {
  objective: 'min or max; required for assignment, but for points',
  cardinality: 'any, maximum, full (assignment) or perfect (general/weighted)',
  certificate: 'leave the certificate out; it is still checked',
  caliper: 'Tables of points: NAME=N is the most by which a pair may differ in the column NAME.',
  compact: 'give long lists by columns',
  echo: 'add "graph": the input as it was read',
};

/** A flag for each query parameter, by the parameter's name. */
function queryFlags(): Map<string, Option> {
  const flags = new Map<string, Option>();
  for (const [name, index] of ROUTES.flatMap((route) => Object.entries(PARAMETERS_OF_ROUTE[route]))) {
    if (name === 'timeLimitMs' || flags.has(name)) continue;
    const { description, type, enum: choices } = PARAMETER_SCHEMAS[index];
    const value = { boolean: ' <true|false>', string: ' <text>' }[type] ?? ' <number>';
    const switches: Record<string, string> = {
      certificate: '--no-certificate',
      amounts: '--amounts',
      structure: '--structure',
      compact: '--compact',
      bottleneck: '--bottleneck',
      round: '--round',
      echo: '--echo',
    };
    const help = HELP[name] ?? `${description.replaceAll('`', '')}${choices ? ` One of: ${choices.join(', ')}.` : ''}`;
    const flag = new Option(switches[name] ?? `${flagOf(name)}${value}`, help.replace(/[\w.]+\.ID/, 'ID=N'));
    if (VERTEX_PARAMETERS.some((pattern) => pattern.exec(`${name}.id`)?.[1] === name))
      flag.argParser((given, earlier: string[] = []) => [...earlier, given]);
    flags.set(name, flag);
  }
  return flags;
}

type FlagValue = string | boolean | string[];

/** `--capacity-right 3 --capacity-right day=2` is `capacity.right=3&capacity.right.day=2`. */
function parametersOfFlag(name: string, value: FlagValue): [string, string][] {
  if (!Array.isArray(value)) return [[name, String(value)]];
  return value.map((given) => {
    const equals = given.lastIndexOf('=');
    return [equals < 0 ? name : `${name}.${given.slice(0, equals)}`, given.slice(equals + 1)];
  });
}

export function addSolveCommand(program: Command): void {
  const flags = queryFlags();
  const command = program
    .command('solve')
    .description('solve one problem, and print the answer')
    .addArgument(new Argument('<route>', 'the problem').choices(ROUTES.map((route) => route.slice(1))))
    .argument(
      '[file]',
      'JSON, CSV, .xlsx, Matrix Market, DIMACS, OR-Library, TSPLIB, .npy or .npz, plain or gzip; - for standard input',
    )
    .addOption(new Option('--output <form>', 'the whole answer, or its pairs').choices(['json', 'csv']).default('json'))
    .addHelpText('after', EPILOGUE);
  for (const flag of flags.values()) command.addOption(flag);
  for (const [part, help] of Object.entries(PARTS)) command.option(`${flagOf(part)} <file>`, help.replaceAll('`', ''));
  command.action(async (route: string, file: string | undefined, options: Record<string, FlagValue>) => {
    const given = [...flags].filter(([, flag]) => command.getOptionValueSource(flag.attributeName()) === 'cli');
    const query = Object.fromEntries(
      given.flatMap(([name, flag]) => parametersOfFlag(name, options[flag.attributeName()])),
    );
    const files = await readFiles(file, options, command);
    const isCsv = options.output === 'csv';
    const bar = new ProgressBar(() => process.stderr);
    const reply = answerCall(
      { route: `/${route}` as Route, ...files, query, accept: isCsv ? 'text/csv' : undefined },
      {
        memory: new Memory(ARENA_BYTES),
        limits: HIGHEST_LIMITS,
        reword: inFlags([...flags.keys()]),
        onProgress: (phase, fraction) => bar.update(phase, fraction),
      },
    );
    bar.clear();
    process.exitCode = report(reply, isCsv);
  });
}

async function readFiles(
  file: string | undefined,
  options: Record<string, FlagValue>,
  command: Command,
): Promise<Body | Files> {
  const paths = Object.keys(PARTS).flatMap((part) => (part in options ? [[part, String(options[part])]] : []));
  if ([file, ...paths.map(([, path]) => path)].filter((path) => path === '-').length > 1)
    command.error('matchproof: only one file can be standard input.');
  const bodyOf = async (path: string): Promise<Body> => ({
    body: await readInput(path).catch((error: Error) =>
      command.error(`matchproof: cannot read the input: ${error.message}`),
    ),
  });
  const main = file === undefined ? undefined : await bodyOf(file);
  if (paths.length === 0) return main ?? command.error("error: missing required argument 'file'");
  const parts = await Promise.all(paths.map(async ([part, path]) => [part, await bodyOf(path)]));
  return { main, parts: Object.fromEntries(parts) };
}

async function readInput(file: string): Promise<Buffer> {
  return file === '-' ? Buffer.concat(await process.stdin.toArray()) : readFileSync(file);
}

/** Prints the reply, and returns the exit code. */
function report({ status, body, warningCodes, fault }: Reply, isCsv: boolean): number {
  const problem: ProblemDocument | null = status === 200 ? null : JSON.parse(new TextDecoder().decode(body));
  if (problem === null || (problem.code === 'infeasible' && !isCsv)) {
    print(warningCodes === undefined ? [body, Buffer.from('\n')] : [body]);
  }
  if (warningCodes?.length)
    console.error(`matchproof: warnings: ${warningCodes.join(', ')}. --output json explains them.`);
  if (problem === null) return 0;
  console.error(`matchproof: ${problem.detail}${fault ? `\n${fault.stack}` : ''}`);
  return problem.code === 'infeasible' ? EXIT.infeasible : fault ? EXIT.fault : EXIT.badInput;
}
