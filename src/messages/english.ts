import { dataMessages } from './english-data.js';
import { readingMessages } from './english-reading.js';

/** Every built-in phrase. The keys are public: `setMessages` takes them. */
export const english = { ...dataMessages, ...readingMessages };

export type MessageKey = keyof typeof english;
