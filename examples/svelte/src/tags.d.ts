import type { ChartbookEventMap } from 'chartbook/elements';
import type { HTMLAttributes } from 'svelte/elements';

/** Every element that the app has imported. */
type Tag = keyof HTMLElementTagNameMap & `${string}-${string}`;
type Properties<Name extends Tag> = Partial<Omit<HTMLElementTagNameMap[Name], keyof HTMLElement>>;
type Listeners = { [Type in keyof ChartbookEventMap as `on${Type}`]?: (event: ChartbookEventMap[Type]) => void };
type Tags = { [Name in Tag]: HTMLAttributes<HTMLElementTagNameMap[Name]> & Properties<Name> & Listeners };

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Tags {}
}
