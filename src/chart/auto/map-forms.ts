import { once } from '../../cache/memo.js';
import type { Column } from '../../table/column.js';
import { countOf } from '../../table/group.js';
import { rangeOf } from '../../table/range.js';
import { coordinatesOf } from '../../table/roles/roles.js';
import { fold } from '../../values/fold.js';
import { onlyMeasure, type Form } from './form.js';
import type { Survey } from './survey.js';

/** The forms for rows that are places. The choice is made before any boundaries have loaded. */

/** Fewer regions than this are read better as bars. */
const LEAST_REGIONS = 40;

const countryNames = once((): Set<string> => {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = Array.from({ length: 26 }, (_, place) => String.fromCharCode(65 + place));
  return new Set(letters.flatMap((first) => letters.map((second) => fold(names.of(first + second) ?? ''))));
});

/** A list of states, or of countries' codes, is known by a few that no other list has together. */
const STATES = ['ohio texas oregon iowa florida', 'oh tx or ia fl'];
const CODES = 'deu chl nld che zaf idn dnk prt grc hrv mys nga';

function shapesOf(column: Column): 'world' | 'us-states' | undefined {
  const texts = new Set(Array.from({ length: column.length }, (_, row) => fold(column.textAt(row) ?? '').trim()));
  const countIn = (list: string): number => list.split(' ').filter((each) => texts.has(each)).length;
  if (texts.size <= 60 && STATES.some((list) => countIn(list) === 5)) return 'us-states';
  const isNamed = [...texts].filter((text) => countryNames().has(text)).length >= texts.size * 0.8;
  return isNamed || countIn(CODES) >= 4 ? 'world' : undefined;
}

export function regions(survey: Survey): Form | undefined {
  const { table, named, free, measures } = survey;
  const isFree = !named.series && !named.colorBy && !named.aggregate;
  if (!isFree || measures.length === 0 || table.rowCount < LEAST_REGIONS || table.rowCount > 300) return undefined;
  const x = (named.x ? [named.x] : free).find(
    (each) => each.type === 'text' && countOf(each) === each.length && shapesOf(each),
  );
  const shapes = x && shapesOf(x);
  return (
    x && {
      tag: 'geo-map',
      attributes: { x: x.name, y: onlyMeasure(survey), shapes: shapes === 'world' ? undefined : shapes },
    }
  );
}

/** Across fewer degrees than this, the borders of countries say nothing about where the places are. */
const LEAST_DEGREES = 8;

export function places({ named, free, measures, table }: Survey): Form | undefined {
  const { latitudes, longitudes } = coordinatesOf(free);
  if (named.x || named.ys || named.aggregate || latitudes.length === 0 || table.rowCount <= 8) return undefined;
  const [across, up] = [longitudes[0], latitudes[0]].map(({ numbers }) => rangeOf(numbers));
  const isOnGlobe = Math.max(-up.least, up.most) <= 90 && Math.max(-across.least, across.most) <= 360;
  const color = measures.at(0)?.name;
  if (isOnGlobe && Math.max(across.most - across.least, up.most - up.least) >= LEAST_DEGREES)
    return {
      tag: 'geo-map',
      attributes: { latitude: latitudes[0].name, longitude: longitudes[0].name, 'color-by': color },
    };
  return color === undefined
    ? undefined
    : { tag: 'scatter-plot', attributes: { x: longitudes[0].name, y: latitudes[0].name, 'color-by': color } };
}
