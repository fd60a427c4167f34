import { chartMessages } from './english-charts.js';
import { codeMessages } from './english-code.js';
import { dataMessages } from './english-data.js';
import { elementMessages } from './english-elements.js';
import { fitMessages } from './english-fits.js';
import { readingMessages } from './english-reading.js';
import { statsMessages } from './english-stats.js';

/** Every built-in phrase. The keys are public: `setMessages` takes them. */
export const english = {
  ...dataMessages,
  ...readingMessages,
  ...elementMessages,
  ...chartMessages,
  ...fitMessages,
  ...statsMessages,
  ...codeMessages,
};

export type MessageKey = keyof typeof english;
