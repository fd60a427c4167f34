import type { BarChart, PointDetail } from 'chartbook/elements';
import type { HTMLAttributes } from 'vue';

declare module 'vue' {
  interface GlobalComponents {
    'bar-chart': new () => {
      $props: HTMLAttributes &
        Partial<Omit<BarChart, keyof HTMLElement>> & { onPointSelect?: (event: CustomEvent<PointDetail>) => void };
    };
  }
}
