import { TOTAL_LABEL } from '../../values/total.js';
import { COLOR_COUNT } from '../colors/paint.js';
import type { Records } from '../figure/records.js';
import type { SeriesSource } from '../figure/series.js';

/** Of many lines, the few that a reader looks for first. */

const MOST_NOTABLE = 5;
const WHOLE =
  /^(?:(?:world|global|overall|national|nationwide|citywide|avg|average|mean|median)(?: total| average)?$|all\b)/i;

interface Course {
  readonly source: SeriesSource;
  first: number;
  last: number;
  start: number;
  end: number;
  count: number;
  peak: number;
}

function coursesOf(sources: readonly SeriesSource[], { x, seriesGroups }: Records): Course[] {
  const courses = sources.map((source) => ({
    source,
    first: NaN,
    last: NaN,
    start: Infinity,
    end: -Infinity,
    count: 0,
    peak: 0,
  }));
  const places = x.type === 'text' ? undefined : x.numbers;
  for (const column of new Set(sources.map((source) => source.column))) {
    const byGroup: (Course | undefined)[] = [];
    for (const course of courses) if (course.source.column === column) byGroup[course.source.group ?? 0] = course;
    const { numbers } = column;
    for (let record = 0; record < numbers.length; record++) {
      const course = byGroup[seriesGroups?.ids[record] ?? 0];
      if (!course || !Number.isFinite(numbers[record])) continue;
      const place = places ? places[record] : course.count;
      course.count++;
      course.peak = Math.max(course.peak, Math.abs(numbers[record]));
      if (place < course.start) [course.start, course.first] = [place, numbers[record]];
      if (place >= course.end) [course.end, course.last] = [place, numbers[record]];
    }
  }
  return courses.filter(({ count }) => count > 0);
}

/** The whole, if one line stands for it; the two that end highest; the one with the peak; the lowest; and those that have moved most. */
export function notableSeries(sources: readonly SeriesSource[], records: Records): SeriesSource[] {
  const all = coursesOf(sources, records);
  if (all.length <= COLOR_COUNT) return all.map(({ source }) => source);
  // A name goes at the end of its line, so the lines must be long, and last until about where most do.
  const middleOf = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const lines = all.some(({ count }) => count > 1) ? all.filter(({ count }) => count > 1) : all;
  const [end, count] = [middleOf(lines.map((each) => each.end)), middleOf(lines.map((each) => each.count))];
  const lasting = lines.filter((each) => each.end >= end && each.count * 2 >= count);
  const byEnd = lasting.toSorted((a, b) => b.last - a.last);
  const moved = lasting.toSorted((a, b) => Math.abs(b.last - b.first) - Math.abs(a.last - a.first));
  const whole = lasting.find(({ source }) => WHOLE.test(source.name) || TOTAL_LABEL.test(source.name));
  const peak = lines.reduce((most, each) => (each.peak > most.peak ? each : most));
  const wanted = [whole, byEnd[0], byEnd[1], peak, byEnd.at(-1), moved[0], moved[1], ...byEnd];
  return [...new Set(wanted)].flatMap((course) => course?.source ?? []).slice(0, MOST_NOTABLE);
}
