import '../../components/index.ts';
import { HEIGHT } from '../schema.js';

async function show(host, tag, attributes, onAdded) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.style.cssText =
    tag === 'data-table' ? `--chartbook-table-height:${HEIGHT}px` : `height:${host.clientHeight}px`;
  host.append(element);
  onAdded?.(element);
  await element.ready;
  if (element.error) throw element.error;
  return element;
}

/** Moves that a reader makes, by their number. */
function chartMoves(element) {
  const plot = element.shadowRoot.querySelector('[tabindex="0"]');
  const { left, top, width, height } = plot.getBoundingClientRect();
  const send = (event) => {
    plot.dispatchEvent(event);
    return element.updateComplete;
  };
  return {
    hover: (step) =>
      send(
        new PointerEvent('pointermove', {
          bubbles: true,
          clientX: left + width * (0.3 + step / 100),
          clientY: top + height / 2,
          pointerType: 'mouse',
        }),
      ),
    key() {
      plot.focus();
      return send(new KeyboardEvent('keydown', { bubbles: true, key: 'ArrowRight' }));
    },
    read: () => element.shadowRoot.querySelector('[part~=tooltip]')?.textContent,
  };
}

export const line = async (host, src) => ({
  moves: chartMoves(await show(host, 'line-graph', { src, x: 'x', y: 'a, b, c' })),
});

export const scatter = async (host, src) => ({
  moves: chartMoves(await show(host, 'scatter-plot', { src, x: 'x', y: 'y' })),
});

export const heat = async (host, src) => ({
  moves: chartMoves(await show(host, 'heat-map', { src, x: 'x', series: 'y' })),
});

export const map = async (host, src) => ({
  moves: chartMoves(await show(host, 'geo-map', { src, shapes: 'us-states' })),
});

export async function table(host, src, schema, onFirstRows) {
  const watch = ({ shadowRoot }) => {
    const observer = new MutationObserver(() => {
      if (!shadowRoot.querySelector('[part=cell]')) return;
      observer.disconnect();
      onFirstRows();
    });
    observer.observe(shadowRoot, { childList: true, subtree: true });
  };
  const element = await show(host, 'data-table', { src, virtual: '' }, watch);
  const topId = () => element.shadowRoot.querySelector('[data-id] [part=cell]')?.textContent;
  const set = (properties) => Object.assign(element, properties).ready;
  const scroller = element.shadowRoot.querySelector('.scroller');
  function scroll() {
    scroller.scrollTop += 120;
    scroller.dispatchEvent(new Event('scroll'));
    return element.updateComplete;
  }
  return {
    topId,
    count: () => element.table.rowCount,
    sort: (sort) => set({ sort }),
    search: (search) => set({ search }),
    group: (groupBy) => set({ groupBy, totals: groupBy && 'price: sum, score: mean' }),
    moves: { scroll, read: topId },
  };
}
