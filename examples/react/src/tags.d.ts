import type { ChartbookEventMap } from 'chartbook/elements';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';

/** Every element that the app has imported. */
type Tag = keyof HTMLElementTagNameMap & `${string}-${string}`;
type Properties<Name extends Tag> = Partial<Omit<HTMLElementTagNameMap[Name], keyof HTMLElement>>;
type Listeners = { [Type in keyof ChartbookEventMap as `on${Type}`]?: (event: ChartbookEventMap[Type]) => void };
type Attributes<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element>;
type Tags = { [Name in Tag]: Attributes<HTMLElementTagNameMap[Name]> & Properties<Name> & Listeners };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
