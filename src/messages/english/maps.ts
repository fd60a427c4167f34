/** Phrases of `<geo-map>`. */
export const mapMessages = {
  'kind.map': 'Map',
  'kind.symbol-map': 'Symbol map',
  'map.places': 'Places',
  'summary.places': { one: 'One place.', other: '{count} places.' },
  'summary.regions': '{count} regions have data.',
  'summary.map-opening': '{kind}: {title}.',
  'summary.largest': 'The largest is {value} ({name}).',
  'remark.region-means': 'Each region shows the mean of its rows.',
  'remark.off-map': {
    one: 'One place is outside this map, and is not drawn.',
    other: '{count} places are outside this map, and are not drawn.',
  },
  'unmatched-regions': {
    one: '{names} is not on this map, and is left out. If it should be there, check its spelling or use its code.',
    other:
      '{count} names are not on this map, and are left out: {names}. If they should be there, check their spelling or use their codes.',
  },
  'no-regions':
    'Nothing in {column} matches a region of this map: it has {names}. Name the right column in x, or other boundaries in shapes, such as us-states.',
  'no-regions.key':
    'Nothing in {column} matches a shape: it has {names}. Name the right column in x, and the property of the shapes that has those values in shape-key.',
  'no-regions.column':
    'No column names regions of this map. Name one in x, or set latitude and longitude. The columns are {columns}.',
  'bad-combination.coordinates': 'A symbol map needs both latitude and longitude. Set the other too.',
  'bad-combination.merged-places':
    'aggregate merges the rows of regions, not those of coordinates. Remove it, or name regions in x.',
  'bad-coordinates': {
    one: 'One row has a latitude or a longitude that is out of range, such as {example}, and is left out. Check that the two are not swapped.',
    other:
      '{count} rows have a latitude or a longitude that is out of range, such as {example}, and are left out. Check that the two are not swapped.',
  },
  'bad-shapes': '"{url}" is not GeoJSON or TopoJSON, or is damaged. Export the boundaries in one of those formats.',
  'bad-shapes.name': 'shapes cannot be "{name}". Use world, us-states, or the URL of a GeoJSON or TopoJSON file.',
  'bad-shapes.layer': '"{url}" has no layer "{name}". Its layers are {names}.',
  'bad-shapes.no-areas': '"{url}" has no polygons. Use a file of areas, not of points or lines.',
  'bad-shapes.projected':
    'The coordinates in "{url}", such as {example}, are not longitudes and latitudes. Export the file in WGS 84.',
  'shapes-too-large': '"{url}" is over the limit of {most} MB for shapes. Simplify it, for example with mapshaper.',
  'shapes-too-large.regions':
    '"{url}" has {count} shapes, and the limit is {most}. Use larger regions, or a smaller area.',
  'shapes-too-large.points':
    '"{url}" has {count} points, and the limit is {most}. Simplify it, for example with mapshaper.',
  'unknown-shape-key': 'The shapes have no property "{key}". Set shape-key to one of {names}.',
  'unclear-shape-key': 'The rows match several properties of the shapes: {names}. Name the right one in shape-key.',
  'shared-shape-key':
    'Several different shapes are called {names}, and all get that value. If they are different places, match by a code instead.',
  'no-regions.states': '{column} holds the codes of US states, not of countries. Set shapes="us-states".',
  'mixed-region':
    '{names}: there are different values of {column}, and the first is shown. Choose one with where, or use facet.',
  'missing-atlas': 'The boundaries could not be loaded. Copy {file} from dist/ into the folder of chartbook.min.js.',
  'needs.shapes': 'a file in shapes',
} as const;
