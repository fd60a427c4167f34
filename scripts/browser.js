import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map(
    (name) => `${process.env[name]}\\Google\\Chrome\\Application\\chrome.exe`,
  ),
];

export function findOnPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find((path) => existsSync(path));
}

/** The browser that CHROME_PATH names, or one on this machine, or else the Linux one in @sparticuz/chromium. */
async function findChromium() {
  const named = process.env.CHROME_PATH ?? process.env.CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH is "${named}", but there is no such file.`);
  const found = named ?? findOnPath(COMMANDS) ?? USUAL_PLACES.find((path) => existsSync(path));
  if (found) return { executablePath: found };
  if (process.platform !== 'linux')
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  // The package unpacks the libraries and fonts that a bare machine lacks only when it believes it is on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  // Only its path is used: its default arguments turn web security off.
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), headless: 'shell' };
}

/** Launch options for puppeteer. */
export async function chromiumOptions() {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--lang=en-US',
  ];
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return { headless: true, ...(await findChromium()), args };
}

/** Launch options for puppeteer, for the Firefox that FIREFOX_PATH names or one on this machine. */
export function firefoxOptions() {
  const executablePath =
    process.env.FIREFOX_PATH ??
    findOnPath(['firefox', 'firefox-esr']) ??
    '/Applications/Firefox.app/Contents/MacOS/firefox';
  if (!existsSync(executablePath))
    throw new Error(
      "No Firefox was found. Install one, such as Debian's firefox-esr, or set FIREFOX_PATH to its file.",
    );
  return {
    browser: 'firefox',
    headless: true,
    executablePath,
    extraPrefsFirefox: { 'intl.accept_languages': 'en-US' },
  };
}
