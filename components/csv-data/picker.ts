import { html, type TemplateResult } from 'lit';
import type { DataElement } from '../shared/data-element.js';

/** The old kinds of workbook can be chosen too, so that the reader is told how to save them. */
const ACCEPTED =
  '.csv,.tsv,.tab,.txt,.xlsx,.xlsm,.xls,.ods,.json,.jsonl,.ndjson,.geojson,.parquet,.arrow,.arrows,.feather,.gz,.zip,text/csv,text/tab-separated-values,text/plain';

/** A file chooser that also takes a drop or a paste. */
export class Picker {
  /** What the reader gave last. */
  picked: File | string | undefined;
  readonly #host: DataElement;
  readonly #onPick: () => void;
  #isOver = false;

  constructor(host: DataElement, onPick: () => void) {
    this.#host = host;
    this.#onPick = onPick;
  }

  /** A line on what was picked and read. Empty until then. */
  get outcome(): string {
    const { say, table, isLoading } = this.#host;
    if (this.picked === undefined || !table || isLoading) return '';
    const name = typeof this.picked === 'string' ? say('picker.pasted') : this.picked.name;
    if (table.columns.length === 0) return say('picker.empty', { name });
    return say('picker.loaded', {
      name,
      rows: say('table.count', { count: table.rowCount }),
      columns: say('picker.columns', { count: table.columns.length }),
    });
  }

  render(): TemplateResult {
    const { say } = this.#host;
    return html`<div
      class=${this.#isOver ? 'picker over' : 'picker'}
      part="picker"
      tabindex="-1"
      @dragover=${this.#onDrag}
      @dragleave=${this.#onDrag}
      @drop=${this.#onDrop}
      @paste=${this.#onPaste}
    >
      <label class="button" part="button">
        ${say('picker.choose')}
        <input class="unseen" type="file" accept=${ACCEPTED} aria-describedby="hint" @change=${this.#onChange} />
      </label>
      <span id="hint" class="hint">${say('picker.hint')}</span>
      <span class="outcome" dir="auto">${this.outcome}</span>
    </div>`;
  }

  #take(picked: File | string | undefined): void {
    if (picked) {
      this.picked = picked;
      this.#onPick();
    }
    this.#host.requestUpdate();
  }

  readonly #onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    this.#take(input.files?.[0]);
    // So that choosing the same file again, after changing it, counts as a change.
    input.value = '';
  };

  readonly #onDrag = (event: DragEvent): void => {
    event.preventDefault();
    this.#isOver = event.type === 'dragover';
    this.#host.requestUpdate();
  };

  readonly #onDrop = (event: DragEvent): void => {
    event.preventDefault();
    this.#isOver = false;
    this.#take(event.dataTransfer?.files[0] ?? event.dataTransfer?.getData('text/plain'));
  };

  /** Text comes first, because spreadsheets also put a picture of the cells on the clipboard. */
  readonly #onPaste = (event: ClipboardEvent): void => {
    event.preventDefault();
    const [text, file] = [event.clipboardData?.getData('text/plain'), event.clipboardData?.files[0]];
    this.#take(file && (!text || !file.type.startsWith('image/')) ? file : text);
  };
}
