import { memo } from '../../src/cache/memo.js';
import type { Context } from '../../src/chart/context.js';
import { attributeOf } from '../../src/chart/options.js';
import { childNodesOf, isChartChild } from '../shared/chart-children.js';

const NOTE = ['x', 'y', 'xEnd', 'yEnd', 'series', 'facet'] as const;
const LAYER = ['mark', 'y', 'axis', 'aggregate', 'yLabel', 'yFormat', 'yMin', 'yMax'] as const;

/** A child that is not defined yet has only its attributes. */
function optionsOf(child: Element, names: readonly string[]): Record<string, unknown> {
  const read = (name: string): unknown =>
    name in child ? Reflect.get(child, name) : child.getAttribute(attributeOf(name));
  return Object.fromEntries(names.map((name) => [name, read(name) ?? undefined]));
}

/** The attributes of a child that only its chart has, and `color`, which many will try. */
function misplacedOn(child: Element, host: Element): string[] {
  const { observedAttributes = [] } = host.constructor as { observedAttributes?: string[] };
  const [tag, own] = isChartChild(child, 'chart-note') ? ['chart-note', NOTE] : ['chart-layer', LAYER];
  return child
    .getAttributeNames()
    .filter(
      (name) =>
        (observedAttributes.includes(name) || name === 'color') &&
        !name.startsWith('aria-') &&
        !own.map(attributeOf).includes(name),
    )
    .map((name) => `<${tag}> ${name}`);
}

export type ChartChildren = Pick<Context, 'notes' | 'layers' | 'misplaced'>;

/** Returns a function that reads a chart's notes and layers. It gives the same object until one of them changes. */
export function childReader(host: Element): () => ChartChildren {
  const last = memo<ChartChildren>();
  return () => {
    const children = childNodesOf(host).filter(
      (node): node is Element => isChartChild(node) && !(node as Element).hasAttribute('hidden'),
    );
    const notes = children
      .filter((child) => isChartChild(child, 'chart-note'))
      .map((child) => ({
        ...optionsOf(child, NOTE),
        text: (child.textContent ?? '').replace(/[ \t\r\n]+/g, ' ').trim(),
      }));
    const layers = children
      .filter((child) => isChartChild(child, 'chart-layer'))
      .map((child) => optionsOf(child, LAYER));
    const misplaced = children.flatMap((child) => misplacedOn(child, host));
    // A framework may make an equal list or date at each rendering.
    const values = [...notes, ...layers].flatMap((options) => Object.values<unknown>(options));
    return last(
      [
        notes.length,
        misplaced.join(),
        ...values.map((value) => (typeof value === 'object' ? JSON.stringify(value) : value)),
      ],
      () => ({ notes, layers, misplaced }),
    );
  };
}
