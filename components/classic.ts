// The source of dist/chartbook.min.js.
import * as stats from '../src/stats/index.js';
import * as chartbook from './index.js';

const page = globalThis as { Chartbook?: object };

// If the script is loaded twice, the first copy's elements stay defined, so its functions stay too.
page.Chartbook = { ...chartbook, stats, ...page.Chartbook };
