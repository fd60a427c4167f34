import { html, nothing, type TemplateResult } from 'lit';
import type { Figure } from '../../src/chart/figure/figure.js';
import type { Footnote } from '../../src/chart/scene/scene.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { wordsOf, type Phrase } from '../../src/messages/phrase.js';
import { isOn } from '../../src/options/checks.js';
import { downloadButton, icon } from '../shared/controls.js';
import { fileName, saveCsv, saveFile } from '../shared/download.js';
import type { View } from '../shared/states.js';
import { PlainTable } from '../shared/table/plain-table.js';
import type { ChartHost } from './drawing.js';
import type { ZoomControl } from './zoom-control.js';

interface ExportingHost extends ChartHost {
  toSVG(): string;
  toPNG(): Promise<Blob>;
}

export interface FooterContent {
  readonly figure: Figure | undefined;
  /** The chart's accessible name. */
  readonly name: string;
  /** The source line. */
  readonly note: View;
  /** The button that shows all the bars. */
  readonly fold: View;
  readonly zoom: ZoomControl | undefined;
  readonly hasZoomButtons: boolean;
}

/** What stands under a chart: footnotes, remarks, the source line, its buttons, and the data that one of them shows. */
export class Footer {
  readonly #host: ExportingHost;
  readonly #values: PlainTable;
  #isOpen = false;
  /** Why the last download could not be made. */
  #failure = '';

  constructor(host: ExportingHost) {
    this.#host = host;
    this.#values = new PlainTable(host);
  }

  render({ figure, name, note, fold, zoom, hasZoomButtons }: FooterContent): TemplateResult {
    const { say, drawing, activeLocale } = this.#host;
    const footnotes = drawing?.layout.scene.footnotes ?? [];
    const remarks: readonly (Phrase | string)[] = [
      ...(figure?.remarks ?? []),
      ...(figure && zoom?.isZoomed ? [zoom.rangeText] : []),
    ];
    const footnoteView = ({ number, text }: Footnote): TemplateResult =>
      html`<li class="footnote" part="footnote" dir="auto"><b>${number.toLocaleString(activeLocale)}.</b> ${text}</li>`;
    return html`<div class="footer" ?hidden=${!figure && note === nothing && fold === nothing}>
        <div class="notes">
          ${footnotes.length > 0 ? html`<ol class="footnotes">${footnotes.map(footnoteView)}</ol>` : nothing}
          ${remarks.map((remark) => html`<p class="remark" part="remark" dir="auto">${wordsOf(remark, activeLocale)}</p>`)}${note}
        </div>
        ${figure ? this.#renderTools(figure, fold, hasZoomButtons ? zoom : undefined) : fold}
      </div>
      ${figure && this.#failure ? html`<p class="failure" part="error" dir="auto">${this.#failure}</p>` : nothing}
      <div id="values" class="values" ?hidden=${!figure || !this.#isOpen}>
        ${figure?.findings.map((finding) => html`<p class="finding" part="finding" dir="auto">${wordsOf(finding, activeLocale)}</p>`)}
        ${figure && this.#isOpen ? this.#values.render(figure.plotted(), say('chart.data-of', { name })) : nothing}
      </div>`;
  }

  #renderTools(figure: Figure, fold: View, zoom: ZoomControl | undefined): TemplateResult {
    const host = this.#host;
    const name = host.textOf('heading') || figure.title;
    const saves = {
      CSV: () => saveCsv(figure.plotted(), name),
      SVG: () => saveFile(new Blob([host.toSVG()], { type: 'image/svg+xml' }), fileName(name, 'svg')),
      PNG: async () => saveFile(await host.toPNG(), fileName(name, 'png')),
    };
    return html`<div class="tools">
      ${fold}${zoom?.renderButtons() ?? nothing}
      <button type="button" class="button quiet" part="button data-toggle" aria-expanded=${this.#isOpen} aria-controls="values" @click=${this.#toggle}>
        ${icon('table')}${host.say(this.#isOpen ? 'chart.hide-data' : 'chart.show-data')}
      </button>
      ${isOn(host.download) ? Object.entries(saves).map(([format, save]) => downloadButton(format, () => this.#try(save), host.say)) : nothing}
    </div>`;
  }

  async #try(save: () => unknown): Promise<void> {
    try {
      this.#failure = '';
      await save();
    } catch (thrown) {
      this.#failure = ChartbookError.wrap(thrown).translate(this.#host.activeLocale).message;
      this.#host.announce(this.#failure);
    }
    this.#host.requestUpdate();
  }

  readonly #toggle = (): void => {
    this.#isOpen = !this.#isOpen;
    this.#host.requestUpdate();
  };
}
