import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { mapFigure } from '../../src/chart/presets/map.js';
import type { Boundaries } from '../../src/geo/boundaries.js';
import { isOn } from '../../src/options/checks.js';
import type { Table } from '../../src/table/table.js';
import type { Prepared } from '../shared/data-element.js';
import { flag, text } from '../shared/properties.js';
import { MapElement } from './map-element.js';

/**
 * A map: of regions that `x` names and `y` colours, or of symbols at `latitude` and `longitude`.
 *
 * @tag geo-map
 * @csspart region - A region, or the dot of one that is too small to see.
 * @csspart outline - The edge of a highlighted region.
 * @csspart value-label - A value on its region.
 * @csspart point - A symbol.
 * @csspart point-label - A name beside a symbol or a region.
 */
export class GeoMap extends MapElement {
  /** `world`, `us-states`, or the URL of GeoJSON or TopoJSON. Unset, it is the part of the world that has data. */
  @property(text()) shapes?: string;
  /** The property of those shapes that `x` matches, or `id`. The default is the one that matches the most. */
  @property(text('shape-key')) shapeKey?: string;
  /** The column of latitudes, in degrees north. */
  @property(text()) latitude?: string;
  /** The column of longitudes, in degrees east. */
  @property(text()) longitude?: string;
  /** The column that gives each symbol its area. Without coordinates, the symbols stand on their regions. */
  @property(text()) size?: string;
  /** The column that names the symbols. */
  @property(text()) label?: string;
  /** Writes each region's value on it, where there is room. */
  @property(flag('show-values')) showValues?: boolean | string;
  /** Lets readers zoom, by dragging or with buttons. */
  @property(flag()) zoom?: boolean | string;

  /** @internal */
  protected override get isZoomable(): boolean {
    return isOn(this.zoom);
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    this.askFor(this.shapes);
    super.willUpdate(changed);
  }

  /** @internal */
  protected override canBuild(): boolean {
    return this.boundaries !== undefined;
  }

  /** @internal */
  protected override prepare(table: Table): Prepared {
    if (this.boundaries) return super.prepare(table);
    this.clear();
    return { table };
  }

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    return mapFigure(table, this, context, this.boundaries as Boundaries);
  }
}
