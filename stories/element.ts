import { nothing } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { html, unsafeStatic } from 'lit/static-html.js';

type Args = Record<string, unknown>;

/** Sets a story's arguments as attributes, so that "Show code" gives markup to paste. Other values become properties. */
const spread = directive(
  class extends Directive {
    render(_args: Args): unknown {
      void _args;
      return nothing;
    }

    override update({ element }: ElementPart, [args]: [Args]): unknown {
      for (const name of element.getAttributeNames()) if (!(name in args)) element.removeAttribute(name);
      for (const [name, value] of Object.entries(args)) {
        if (name.startsWith('--')) (element as HTMLElement).style.setProperty(name, String(value ?? ''));
        else if (typeof value === 'boolean' || value === undefined) element.toggleAttribute(name, value === true);
        else if (typeof value === 'string' || typeof value === 'number') element.setAttribute(name, String(value));
        else Object.assign(element, { [name]: value });
      }
      return nothing;
    }
  },
);

/** A `render` for stories of one element. The argument `content` is the text inside it. */
export function element(tag: string): (args: Args) => unknown {
  const name = unsafeStatic(tag);
  return ({ content, ...args }) => html`<${name} ${spread(args)}>${content ?? nothing}</${name}>`;
}

export const WEATHER = { src: 'data/seattle-weather.csv', note: 'Data: NOAA' };
export const GAPMINDER = { src: 'data/gapminder-health-income.csv', note: 'Data: Gapminder Foundation' };
export const IOWA = { src: 'data/iowa-electricity.csv', note: 'Data: U.S. Energy Information Administration' };
export const STRIKES = { src: 'data/birdstrikes.csv', note: 'Data: FAA Wildlife Strike Database' };
export const ZIP_CODES = { src: 'data/zipcodes.csv', note: 'Data: GeoNames' };
export const HARVEST = { content: 'orchard, apples, pears\nNorth, 120, 80\nMill, 95, 110\nBrook, 64, 38' };
