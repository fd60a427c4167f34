import { autoMessages } from './auto.js';
import { chartMessages } from './charts.js';
import { codeMessages } from './code.js';
import { dataMessages } from './data.js';
import { elementMessages } from './elements.js';
import { fileMessages } from './files.js';
import { filterMessages } from './filters.js';
import { formMessages } from './forms.js';
import { linkMessages } from './linking.js';
import { mapMessages } from './maps.js';
import { readingMessages } from './reading.js';
import type { renderMessages } from './render.js';
import { shapingMessages } from './shaping.js';
import { spreadMessages } from './spreads.js';
import { sqlMessages } from './sql.js';
import { statsMessages } from './stats.js';
import { tableMessages } from './table.js';
import { trendMessages } from './trends.js';

/** Every built-in phrase. The keys are public: `setMessages` takes them. */
export const english = {
  ...dataMessages,
  ...shapingMessages,
  ...readingMessages,
  ...fileMessages,
  ...elementMessages,
  ...tableMessages,
  ...chartMessages,
  ...autoMessages,
  ...trendMessages,
  ...spreadMessages,
  ...formMessages,
  ...mapMessages,
  ...filterMessages,
  ...linkMessages,
  ...sqlMessages,
  ...statsMessages,
  ...codeMessages,
};

/** The phrases of `chartbook/render` are in no browser's bundle. */
export type MessageKey = keyof typeof english | keyof typeof renderMessages;
