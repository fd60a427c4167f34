import type { BarChart, PointDetail } from 'chartbook/elements';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'bar-chart': DetailedHTMLProps<HTMLAttributes<BarChart>, BarChart> &
        Partial<Omit<BarChart, keyof HTMLElement>> & { 'onpoint-select'?: (event: CustomEvent<PointDetail>) => void };
    }
  }
}
