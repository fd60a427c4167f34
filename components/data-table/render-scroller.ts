import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { TablePlan } from './plan.js';
import { tableView } from './render-table.js';
import { showWholeText, wholeTextView } from './whole-text.js';

/** The box that the table scrolls in, which also hears the events of all its cells. */
export function scrollerView(plan: TablePlan, onScroll: (() => void) | undefined): TemplateResult {
  const { host, editor, name } = plan;
  const scrolled = (event: Event): void => {
    (onScroll ?? editor?.placeRefusal)?.();
    showWholeText(event);
  };
  const pressed = (event: KeyboardEvent): void => {
    showWholeText(event);
    editor?.onKey(event);
  };
  return html`<div
      class="scroller${host.rowsInView ? ' virtual' : ''}${editor?.touch.isInUse ? ' touched' : ''}"
      role="group"
      aria-label=${name}
      @scroll=${scrolled}
      @focusin=${editor?.grid.onFocusIn}
      @keydown=${pressed}
      @mousedown=${editor?.onMouse}
      @mouseover=${editor?.onMouse}
      @dblclick=${editor?.onMouse}
      @pointerdown=${editor?.touch.onPointer}
      @pointerup=${editor?.touch.onPointer}
      @pointercancel=${editor?.touch.onPointer}
      @pointermove=${editor?.touch.onPointer}
      @click=${showWholeText}
      @keyup=${showWholeText}
      @focusout=${showWholeText}
    >
      ${tableView(plan)}
    </div>
    ${keyed(host.view.rows, keyed(plan.cells, wholeTextView))}`;
}
