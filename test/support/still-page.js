// Runs in a page, also one whose own scripts are off. It finds text that cannot be read.

/** Of these boxes, those that overlap another or leave `frame`. */
function problemsAmong(texts, frame) {
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  return texts.flatMap(({ text, box, within = frame }, index) => [
    ...texts.slice(0, index).flatMap((other) => (overlap(box, other.box) ? `"${text}" overlaps "${other.text}"` : [])),
    ...(box.left < within.left - 1 ||
    box.right > within.right + 1 ||
    box.top < within.top - 1 ||
    box.bottom > within.bottom + 1
      ? [`"${text}" is cut off`]
      : []),
  ]);
}

/** In an SVG file. resvg turns each text into paths, in a group that keeps its id. */
globalThis.problemsInSvg = (markup, names) => {
  document.body.innerHTML = markup;
  const svg = document.querySelector('svg');
  const texts = names.map((text, index) => {
    const node = svg.getElementById(`text-${index}`);
    if (!node) return { text, box: new DOMRect(-9, -9, 1, 1) };
    const inner = node.parentElement.closest('svg svg');
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => Number(inner?.getAttribute(name)));
    const corner = svg.getBoundingClientRect();
    return {
      text,
      box: node.getBoundingClientRect(),
      within: inner ? new DOMRect(corner.x + x, corner.y + y, width, height) : undefined,
    };
  });
  return problemsAmong(texts, svg.getBoundingClientRect());
};

/** In a prerendered chart. */
globalThis.problemsInChart = ({ shadowRoot }) => {
  const drawings = [...shadowRoot.querySelectorAll('.drawing')].filter((each) => each.checkVisibility());
  if (drawings.length !== 1) return [`${drawings.length} drawings are on show`];
  const frame = drawings[0].getBoundingClientRect();
  const texts = Array.from(drawings[0].querySelectorAll('text'), (node) => ({
    text: node.textContent,
    box: node.getBoundingClientRect(),
    node,
  }));
  const sizeOf = (node) =>
    parseFloat(getComputedStyle(node).fontSize) * Math.min(node.getScreenCTM().a, node.getScreenCTM().d);
  const host = shadowRoot.host.getBoundingClientRect();
  return [
    ...problemsAmong(texts, frame),
    ...texts.flatMap(({ text, node }) =>
      sizeOf(node) < 11.5 || sizeOf(node) > 14 ? `"${text}" is ${sizeOf(node)} px` : [],
    ),
    ...(Math.abs(frame.width - host.width) > 1 ? ['the drawing does not fill its width'] : []),
  ];
};
