import type { Boundaries } from '../../geo/boundaries.js';
import { ChartbookError, warning } from '../../messages/notice.js';
import { phrase } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import { requireNumbers } from '../../table/aggregate.js';
import type { Column } from '../../table/column.js';
import { coordinatesOf } from '../../table/roles/roles.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import { readable } from '../defaults/names.js';
import type { Figure } from '../figure/figure.js';
import type { MapOptions } from './map-view.js';
import { regionMapFigure } from './region-map.js';
import { symbolMapFigure } from './symbol-map.js';

/** The longitude and the latitude: those that are named, or with no `x` those that the table has. */
function coordinatesFor(table: Table, { x, latitude, longitude }: MapOptions): Column[] | undefined {
  if (isUnset(latitude) !== isUnset(longitude)) throw new ChartbookError('bad-combination.coordinates');
  if (latitude && longitude) return [longitude, latitude].map((name) => requireNumbers(table.column(name)));
  const { latitudes, longitudes } = coordinatesOf(table.columns);
  return isUnset(x) && latitudes.length > 0 ? [longitudes[0], latitudes[0]] : undefined;
}

export function mapFigure(source: Table, options: MapOptions, context: Context, boundaries: Boundaries): Figure {
  const table = readable(source);
  const coordinates = coordinatesFor(table, options);
  const figure = coordinates
    ? symbolMapFigure(source, table, coordinates, options, context, boundaries)
    : regionMapFigure(source, table, options, context, boundaries);
  const unused = [
    ...(options.shapeKey && boundaries.atlas
      ? [warning('no-effect.without', { option: 'shape-key', needed: phrase('needs.shapes') })]
      : []),
    ...(options.label && !coordinates ? [warning('no-effect.without', { option: 'label', needed: 'latitude' })] : []),
  ];
  return unused.length > 0
    ? (Object.create(figure, { notices: { value: [...unused, ...figure.notices] } }) as Figure)
    : figure;
}
