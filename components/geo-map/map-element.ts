import type { Boundaries } from '../../src/geo/boundaries.js';
import { ChartElement } from '../chart/chart-element.js';
import { BoundaryLoader } from './boundary-loader.js';

/** A chart that may need boundaries, and waits for them as it does for its data. */
export abstract class MapElement extends ChartElement {
  readonly #loader = new BoundaryLoader(this);

  override reload(): Promise<void> {
    this.#loader.forgetFailure();
    return super.reload();
  }

  /** @internal */
  protected override get showsProgress(): boolean {
    return super.showsProgress || (this.#loader.isLoading && !this.error);
  }

  /** @internal Starts to load them. */
  protected askFor(shapes: string | undefined): void {
    this.#loader.ask(String(shapes ?? '').trim() || 'world');
  }

  /** @internal Undefined while they are loading. It throws if they could not be loaded. */
  protected get boundaries(): Boundaries | undefined {
    return this.#loader.boundaries;
  }
}
