import { cp, lstat, readdir, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { ChartbookError } from '../../src/messages/notice.js';
import { say } from '../../src/messages/phrase.js';
import { isOn } from '../../src/options/checks.js';
import { codeOf } from '../files.js';
import { prerenderPage } from '../prerender.js';
import { parseArguments, REACH_FLAGS, type Arguments } from './arguments.js';
import { isPageName, isSameFile, nameOf, readInput, writeOutput } from './io.js';
import { settingsFrom } from './settings.js';
import { tell, tellOf, tellProblem } from './terminal.js';

const FLAGS = { ...REACH_FLAGS, output: 'value', width: 'value', dark: 'switch', prefix: 'value' } as const;

interface Job {
  readonly path: string;
  readonly base: string;
  /** Undefined in place. */
  readonly output: string | undefined;
  /** Otherwise it is only copied. */
  readonly isPage: boolean;
}

/** Links to folders are not followed, and no page is changed through a link. What is in a hidden folder or in node_modules is no page of the site's. */
async function jobsIn(base: string, output: string | undefined, folder = base): Promise<Job[]> {
  const jobs: Job[] = [];
  for (const entry of (await readdir(folder, { withFileTypes: true })).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    const isForeign = /^\.|^node_modules$/.test(entry.name);
    if (entry.name === '.git' || (isForeign && !output) || (output && resolve(path) === resolve(output))) continue;
    const own = { path, base, output: output && join(output, relative(base, path)) };
    if (entry.isDirectory() && !isForeign) jobs.push(...(await jobsIn(base, output, path)));
    else if (entry.isSymbolicLink() && isPageName(entry.name) && !output)
      tellOf(path, undefined, 'warning', say('linked-page'));
    else jobs.push({ ...own, isPage: !entry.isDirectory() && isPageName(entry.name) });
  }
  return jobs;
}

async function jobsOf({ paths, flags }: Arguments): Promise<Job[]> {
  const [jobs, output] = [[] as Job[], flags.get('output')];
  const isOneFile = output !== undefined && (output === '-' || isPageName(output));
  for (const path of paths) {
    const facts = path === '-' ? undefined : await stat(path).catch(() => undefined);
    if (path !== '-' && !facts) throw new ChartbookError('missing-file.given', { url: path });
    const own = output !== undefined && output !== '-' && (await isSameFile(path, output)) ? undefined : output;
    if (facts?.isDirectory() && isOneFile) throw new ChartbookError('bad-command.same-output', { url: output });
    if (facts?.isDirectory()) jobs.push(...(await jobsIn(path, own)));
    else if (path === '-') jobs.push({ path, base: '.', output: own ?? '-', isPage: true });
    else
      jobs.push({
        path,
        base: dirname(path),
        output: own && (isOneFile ? own : join(own, basename(path))),
        isPage: true,
      });
  }
  const outputs = new Set<string>();
  for (const { output: url } of jobs) {
    if (url && outputs.has(url)) throw new ChartbookError('bad-command.same-output', { url });
    if (url) outputs.add(url);
  }
  return jobs;
}

/** How many elements it drew. Undefined after an error, when the page stays as it was. */
async function prerenderFile({ path, base, output }: Job, args: Arguments): Promise<number | undefined> {
  const name = nameOf(path);
  const settings = settingsFrom(args, (warning) => tellProblem(name, 'warning', warning), base);
  let bytes: Buffer | undefined;
  let [result, isWhole]: [string | undefined, boolean] = [undefined, true];
  let count = 0;
  try {
    bytes = await readInput(path, settings);
    const text = String(bytes);
    const isUnicode = Buffer.from(text).equals(bytes);
    const drawn = await prerenderPage(text, {
      ...settings,
      page: path === '-' ? undefined : resolve(path),
      onError: (error) => {
        isWhole = false;
        tellProblem(name, 'error', error);
      },
    });
    if (!isUnicode && drawn.html !== text) throw new ChartbookError('not-utf-8');
    if (isWhole && drawn.html !== text) result = drawn.html;
    if (result !== undefined) await writeOutput(output ?? path, result);
    count = drawn.count;
  } catch (thrown) {
    isWhole = false;
    tellOf(name, undefined, 'error', ChartbookError.wrap(thrown).message);
  }
  // The output is to be a whole site, so a page that could not be drawn is in it too, unless an earlier run left one.
  const isWanted = output && (isWhole || (output !== '-' && !(await stat(output).catch(() => undefined))));
  if (isWanted && bytes && result === undefined) await writeOutput(output, bytes);
  return isWhole ? count : undefined;
}

async function copy(path: string, output: string): Promise<void> {
  // A link cannot be written over.
  if ((await lstat(output).catch(() => undefined))?.isSymbolicLink()) await rm(output);
  await cp(path, output, { recursive: true, verbatimSymlinks: true });
}

export async function prerenderFiles(given: string[]): Promise<boolean> {
  const args = parseArguments('prerender', given, FLAGS);
  const jobs = await jobsOf(args);
  const pages = jobs.filter(({ isPage }) => isPage);
  if (pages.length === 0) throw new ChartbookError('bad-command.no-pages');
  const progress = isOn(args.flags.get('quiet')) ? () => undefined : tell;
  let failures = 0;
  for (const [place, job] of pages.entries()) {
    const count = await prerenderFile(job, args);
    if (count === undefined) failures++;
    progress(
      `[${place + 1}/${pages.length}] ${nameOf(job.path)}: ${count === undefined ? 'left as it was' : `${count} drawn`}`,
    );
  }
  for (const { path, output, isPage } of jobs)
    if (output && !isPage)
      await copy(path, output).catch((cause: unknown) => {
        throw new ChartbookError('unwritable-file', { url: output, reason: codeOf(cause) }, { cause });
      });
  if (failures > 0) tell(`chartbook: error: ${failures} of ${pages.length} pages could not be prerendered.`);
  return failures === 0;
}
