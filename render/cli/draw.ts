import { dirname, extname, resolve } from 'node:path';
import { ChartbookError } from '../../src/messages/notice.js';
import { phrase } from '../../src/messages/phrase.js';
import { badOption, choiceOption, isOn } from '../../src/options/checks.js';
import type { Settings } from '../options.js';
import type { Problem } from '../problem.js';
import { drawSvg } from '../picture.js';
import { drawPng } from '../png.js';
import { parseArguments, REACH_FLAGS, type Arguments } from './arguments.js';
import { attributeFlags, elementOf, isChartTag, onlyPath } from './element.js';
import { isPageName, isSameFile, nameOf, readInput, writeOutput } from './io.js';
import { settingsFrom } from './settings.js';
import { standalonePage } from './standalone.js';
import { tellOf, tellProblem } from './terminal.js';

const OWN_FLAGS = {
  ...REACH_FLAGS,
  output: 'value',
  format: 'value',
  width: 'value',
  scale: 'value',
  dark: 'switch',
} as const;
const FLAGS = { ...attributeFlags(), ...OWN_FLAGS, tag: 'value', height: 'value', static: 'switch' } as const;
const FORMATS = ['svg', 'png', 'html'] as const;

type Format = (typeof FORMATS)[number];

function formatOf(output: string, given: string | undefined): Format {
  const ending = output === '-' ? 'svg' : extname(output).slice(1).toLowerCase().replace(/^htm$/, 'html');
  const format = choiceOption('--format', given, FORMATS) ?? FORMATS.find((each) => each === ending);
  if (!format) throw badOption('-o', output, phrase('allowed.output'));
  if (output !== '-' && format !== ending && FORMATS.some((each) => each === ending))
    throw new ChartbookError('bad-command.format', { format, url: output });
  if (format === 'png' && output === '-' && process.stdout.isTTY) throw new ChartbookError('bad-command.terminal');
  return format;
}

async function pictureIn(format: Format, markup: string, settings: Settings): Promise<string | Uint8Array> {
  return format === 'png' ? drawPng(markup, settings) : `${await drawSvg(markup, settings)}\n`;
}

async function fromMarkup(path: string, args: Arguments, format: Format): Promise<string | Uint8Array> {
  const stray = [...args.flags.keys()].find((name) => !Object.hasOwn(OWN_FLAGS, name));
  if (stray ?? format === 'html')
    throw new ChartbookError('bad-command.markup', { flag: `--${stray ?? 'format html'}` });
  const settings = settingsFrom(args, (warning) => tellProblem(path, 'warning', warning), dirname(path));
  return pictureIn(format, String(await readInput(path, settings)), { ...settings, page: resolve(path) });
}

async function fromData(path: string, args: Arguments, format: Format): Promise<string | Uint8Array> {
  const onWarning = ({ src = nameOf(path), srcLine, message }: Problem): void =>
    tellOf(src, srcLine, 'warning', message);
  const own = settingsFrom(args, onWarning);
  const drawn = await elementOf(path, args, own);
  const settings = { ...own, given: drawn.files };
  if (format === 'html') return standalonePage(drawn, settings, isOn(args.flags.get('static')));
  if (!isChartTag(drawn.tag)) throw new ChartbookError('no-chart.tag', { tag: drawn.tag });
  return pictureIn(format, drawn.markup, settings);
}

export async function draw(given: string[]): Promise<boolean> {
  const args = parseArguments('draw', given, FLAGS);
  const [path, output] = [onlyPath('draw', args), args.flags.get('output') ?? '-'];
  const format = formatOf(output, args.flags.get('format'));
  if (output !== '-' && (await isSameFile(path, output)))
    throw new ChartbookError('bad-command.same-file', { url: path });
  try {
    await writeOutput(output, await (isPageName(path) ? fromMarkup : fromData)(path, args, format));
    return true;
  } catch (thrown) {
    const { line, message } = ChartbookError.wrap(thrown);
    tellOf(nameOf(path), isPageName(path) || args.flags.has('join') ? undefined : line, 'error', message);
    return false;
  }
}
