#!/usr/bin/env node
import { type Command, ownVersion, UsageError } from './command';
import { doctor } from './doctor';
import { init } from './init';
import { run } from './run';

const COMMANDS = new Map<string, Command>(Object.entries({ init, run, doctor }));

const HELP = `Usage: node-efl <command>

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(8)} ${summary}`).join('\n')}

  -h, --help     Show this help, or a command's.
  -v, --version  Show the version.`;

const asksForHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

function print(text: string): number {
  console.log(text);
  return 0;
}

async function main([name = '--help', ...args]: string[]): Promise<number> {
  if (asksForHelp(name)) return print(HELP);
  if (name === '--version' || name === '-v') return print(ownVersion());
  const command = COMMANDS.get(name);
  if (!command)
    throw new UsageError(`there is no command '${name}'. There are: ${[...COMMANDS.keys()].join(', ')}`);
  const ownArgs = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return ownArgs.some(asksForHelp) ? print(command.help) : command.run(args);
}

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: NodeJS.ErrnoException) => {
    const isUsage = error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS');
    console.error(isUsage || error.syscall ? `node-efl: ${error.message}` : error);
    process.exitCode = isUsage ? 2 : 1;
  },
);
