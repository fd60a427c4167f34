import 'chartbook/bar-chart';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { PointDetail } from 'chartbook/elements';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <bar-chart heading="Harvest by orchard" show-values [data]="harvest()" (point-select)="choose($event.detail)" />
    <button (click)="pick()">Pick 10 more</button>
    <output>{{ chosen() }}</output>
  `,
})
export class App {
  readonly harvest = signal([
    { orchard: 'North', apples: 120 },
    { orchard: 'Mill', apples: 95 },
  ]);
  readonly chosen = signal('Choose a bar.');

  pick(): void {
    this.harvest.update((rows) => rows.map((row) => ({ ...row, apples: row.apples + 10 })));
  }

  choose(detail: PointDetail): void {
    this.chosen.set(`${detail.x}: ${detail.y}`);
  }
}
