import { html } from 'parse5';
import { clamp } from '../../src/chart/scene/scene.js';
import { TreeElement, TreeParent } from './nodes.js';

/** The elements of HTML that may hold an element's data, with the members through which that is read. */

export class Template extends TreeElement {
  readonly content = new TreeParent();
}

class TextArea extends TreeElement {
  get value(): string {
    return this.textContent;
  }
}

class Table extends TreeElement {
  get rows(): TreeElement[] {
    return ['thead', 'tbody', 'tfoot'].flatMap((section) => this.querySelectorAll(`:scope > ${section} > tr`));
  }
}

class Row extends TreeElement {
  get cells(): TreeElement[] {
    return this.children.filter((child) => child instanceof Cell);
  }
}

class Cell extends TreeElement {
  get rowSpan(): number {
    return clamp(parseInt(this.getAttribute('rowspan') ?? '') || 1, 1, 65534);
  }

  get colSpan(): number {
    return clamp(parseInt(this.getAttribute('colspan') ?? '') || 1, 1, 1000);
  }
}

class Unknown extends TreeElement {
  readonly [Symbol.toStringTag] = 'HTMLUnknownElement';
}

const CLASSES = new Map<string, typeof TreeElement>(
  Object.entries({ template: Template, textarea: TextArea, table: Table, tr: Row, td: Cell, th: Cell }),
);

/** parse5 lists only the tags that parsing depends on. These others may stand in text. */
const PHRASING = new Set('abbr bdi bdo cite data del dfn ins kbd mark meter output q samp slot time'.split(' '));

export function htmlElement(tag: string, attributes: Iterable<readonly [string, string]>): TreeElement {
  const isKnown = tag.includes('-') || PHRASING.has(tag) || html.getTagID(tag) !== html.TAG_ID.UNKNOWN;
  return new (CLASSES.get(tag) ?? (isKnown ? TreeElement : Unknown))(tag, attributes);
}
