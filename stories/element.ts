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
        else if (value === undefined) element.removeAttribute(name);
        else if (typeof value === 'object' || typeof value === 'function') Object.assign(element, { [name]: value });
        else element.setAttribute(name, value === true ? '' : String(value));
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

/** Children that are markup, which a text control cannot write. */
export const withChildren = (tag: string, content: unknown): object => ({
  argTypes: { content: { control: false } },
  render: (args: Args) => element(tag)({ ...args, content }),
});

/** For a story that sets a property: "Show code" gives its source, since markup has no properties. */
export const SHOWS_SOURCE = { docs: { source: { type: 'code' } } };

/** A `render` for stories of a chart's child. The story's `chart` parameter has the attributes of the chart around it. */
export function childOf(chartTag: string, tag: string): (args: Args, context: { parameters: Args }) => unknown {
  return (args, { parameters }) => element(chartTag)({ ...(parameters.chart as Args), content: element(tag)(args) });
}
