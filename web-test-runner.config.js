import { readFileSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin, setViewportPlugin } from '@web/test-runner-commands/plugins';
import { chromiumOptions, firefoxOptions } from './scripts/browser.js';
import { browserCommands, csvRoutes, tallyReporter } from './test/support/runner-plugins.js';

/** These have no ES module build. */
const wrapCommonJs = {
  name: 'wrap-commonjs',
  serve: ({ path }) =>
    /\/(?:papaparse|lz-string)\.js$/.test(path)
      ? `const module = { exports: {} }, exports = module.exports;\n${readFileSync(`.${path}`, 'utf8')}\nexport default module.exports;`
      : undefined,
};

/** Hands the tests the classic script in place of the source, so that they try what the minifiers made of it. */
const useBuild = {
  name: 'use-build',
  serve: ({ path }) =>
    path === '/components/index.ts'
      ? `import '/dist/chartbook.min.js';\nexport const { ${Object.keys(built)} } = globalThis.Chartbook;`
      : undefined,
};
const built = process.env.TEST_BUILD && (await import('./dist/components/index.js'));

const launchOptions = process.env.TEST_BROWSER === 'firefox' ? firefoxOptions() : await chromiumOptions();

export default {
  files: ['test/components/**/*.test.ts', 'test/compat/**/*.browser.test.ts'],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // For "localhost" and "127.0.0.1" the runner listens on every interface. This spelling stays on loopback.
  hostname: '127.1',
  port: Number(process.env.TEST_PORT ?? 8417),
  // Focus, frame and resize tests need their page in front.
  concurrency: 1,
  browsers: [chromeLauncher({ puppeteer: puppeteerCore, launchOptions })],
  browserLogs: Boolean(process.env.BROWSER_LOGS),
  testsFinishTimeout: 400_000,
  testFramework: { config: { timeout: 60_000 } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Test</title><style>:root{color-scheme:light dark;background:Canvas;font-family:sans-serif}</style><script type="module" src="${framework}"></script></html>`,
  middleware: [csvRoutes()],
  plugins: [
    wrapCommonJs,
    ...(built ? [useBuild] : []),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    browserCommands(),
  ],
  reporters: [defaultReporter({ reportTestProgress: false }), tallyReporter()],
};
