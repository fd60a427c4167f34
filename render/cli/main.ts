import { renderMessages } from '../../src/messages/english/render.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { excerpt, usePhrases } from '../../src/messages/phrase.js';
import { readPackageFile } from '../package-files.js';
import { HELP } from './help.js';
import { tell } from './terminal.js';

usePhrases(renderMessages);

/** Each gives whether all went well. They are loaded on demand, so that `--help` answers at once. */
const COMMANDS = new Map<string, (args: string[]) => Promise<boolean>>([
  ['draw', async (args) => (await import('./draw.js')).draw(args)],
  ['prerender', async (args) => (await import('./prerender.js')).prerenderFiles(args)],
  ['inspect', async (args) => (await import('./inspect.js')).inspect(args)],
]);

async function version(): Promise<string> {
  const text = await readPackageFile('package.json');
  return `${(JSON.parse(text) as { version: string }).version}\n`;
}

/** Gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  const wantsHelp = name === 'help' || args.some((each) => each === '--help' || each === '-h');
  try {
    if (name === undefined) process.stderr.write(HELP.chartbook);
    else if (wantsHelp) process.stdout.write(HELP[args.find((each) => COMMANDS.has(each)) ?? 'chartbook']);
    else if (name === '--version' || name === '-v') process.stdout.write(await version());
    else {
      const command = COMMANDS.get(name);
      if (!command) throw new ChartbookError('bad-command', { name: excerpt(name) });
      return (await command(rest)) ? 0 : 1;
    }
    return name === undefined ? 1 : 0;
  } catch (thrown) {
    tell(`chartbook: error: ${ChartbookError.wrap(thrown).message}`);
    return 1;
  }
}
