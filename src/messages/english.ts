import { chartMessages } from './english-charts.js';
import { dataMessages } from './english-data.js';
import { elementMessages } from './english-elements.js';
import { readingMessages } from './english-reading.js';

/** Every built-in phrase. The keys are public: `setMessages` takes them. */
export const english = { ...dataMessages, ...readingMessages, ...elementMessages, ...chartMessages };

export type MessageKey = keyof typeof english;
