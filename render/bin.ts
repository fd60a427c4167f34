#!/usr/bin/env node
import { main } from './cli/main.js';

// As when the output goes to `head`.
process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => process.exit(code === 'EPIPE' ? 0 : 1));
process.exitCode = await main(process.argv.slice(2));
