// What runs in the worker. `npm run generate` bundles it into worker-source.ts.
import { scanSegment, type ScanSpec, type Scanned } from './scan.js';

export interface Job {
  readonly bytes: Uint8Array;
  readonly spec: ScanSpec;
  readonly spare: ArrayBuffer | undefined;
}

/** The bytes come back too, because the reader may have to read some of them itself. */
export interface Result {
  readonly bytes: Uint8Array;
  readonly scanned: Scanned;
}

const scope = globalThis as unknown as Pick<Worker, 'onmessage' | 'postMessage'>;

scope.onmessage = ({ data: { bytes, spec, spare } }: MessageEvent<Job>) => {
  const scanned = scanSegment(bytes, spec, spare);
  const arrays = [
    bytes,
    scanned.shapes,
    scanned.values,
    ...scanned.texts.flatMap((texts) => (texts ? [texts.bytes, texts.ends] : [])),
  ];
  scope.postMessage(
    { bytes, scanned } satisfies Result,
    arrays.map(({ buffer }) => buffer as ArrayBuffer),
  );
};
scope.postMessage(null);
