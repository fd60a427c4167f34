import type { BarChart, PointDetail } from 'chartbook/elements';
import type { HTMLAttributes } from 'svelte/elements';

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'bar-chart': HTMLAttributes<BarChart> &
      Partial<Omit<BarChart, keyof HTMLElement>> & { 'onpoint-select'?: (event: CustomEvent<PointDetail>) => void };
  }
}
