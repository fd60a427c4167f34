import type { ChartbookEventMap } from 'chartbook/elements';
import type { HTMLAttributes } from 'vue';

/** Every element that the app has imported. */
type Tag = keyof HTMLElementTagNameMap & `${string}-${string}`;
type Properties<Name extends Tag> = Partial<Omit<HTMLElementTagNameMap[Name], keyof HTMLElement>>;
type Pascal<Type> = Type extends `${infer First}-${infer Second}` ? `${Capitalize<First>}${Capitalize<Second>}` : never;
type Listeners = {
  [Type in keyof ChartbookEventMap as `on${Pascal<Type>}`]?: (event: ChartbookEventMap[Type]) => void;
};
type Tags = { [Name in Tag]: new () => { $props: HTMLAttributes & Properties<Name> & Listeners } };

declare module 'vue' {
  interface GlobalComponents extends Tags {}
}
