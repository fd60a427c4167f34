// The entry `chartbook/compat/html5csv`. Nothing runs on import.
import { chainFrom } from './chain.js';
import { fail, isRecord } from './errors.js';
import { MEMBERS, type Members } from './members.js';
import type { Chain, Middleware, Shared, Source, SourceOptions } from './types.js';

export type { Chain, Data, Shared } from './types.js';

interface Pipeline {
  /** Starts a chain. `options` may be JSON text. */
  begin(source: Source, options?: SourceOptions | string | null): Chain;
  /** Adds or replaces steps and shared members, for the chains that begin afterwards. */
  extend(
    middleware: Record<string, Middleware> | null,
    shared?: (Partial<Members> & Record<string, unknown> & ThisType<Shared>) | null,
  ): Pipeline;
}

// These are replaced and never changed, so a chain keeps what it began with.
let extensions: Record<string, Middleware> = {};
let members: Members = MEMBERS;

export const CSV: Pipeline = {
  begin: (source, options) => chainFrom(source, options, extensions, members),
  extend(middleware, shared = null) {
    if (![middleware, shared].every((each) => each === null || isRecord(each)))
      fail('each argument of extend must be an object or null');
    for (const [name, step] of Object.entries(middleware ?? {})) {
      if (typeof step !== 'function') fail(`the middleware ${name} must be a function`);
      if (name === 'go' || name === 'finalize') fail(`${name} ends a chain, so give the middleware another name`);
    }
    extensions = { ...extensions, ...middleware };
    members = { ...members, ...shared };
    return CSV;
  },
};

export default CSV;
