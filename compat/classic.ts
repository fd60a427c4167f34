// The source of dist/chartbook-compat.min.js.
import '../components/classic.js';
import { Analyser, Charter, Stats } from './charter/index.js';
import { codebook } from './codebook/index.js';
import { CSV } from './html5csv/index.js';
import { csv } from './jquery-csv/index.js';
import { jStat } from './jstat/index.js';

const page = globalThis as { Chartbook?: object };

page.Chartbook = { Analyser, Charter, Stats, codebook, CSV, csv, jStat, ...page.Chartbook };
