// `npm run storybook`: serves Storybook on loopback. `npm run storybook -- build` writes it to storybook-static/.
import { prepareDependencies, run } from './project.js';

prepareDependencies();
const given = process.argv.slice(2);
const args =
  given[0] === 'build'
    ? given
    : [
        'dev',
        '--host',
        '127.0.0.1',
        '--port',
        process.env.PORT ?? '6006',
        '--no-open',
        '--no-version-updates',
        ...given,
      ];
process.exitCode = run(process.execPath, [
  'node_modules/storybook/dist/bin/dispatcher.js',
  ...args,
  '--disable-telemetry',
])
  ? 0
  : 1;
