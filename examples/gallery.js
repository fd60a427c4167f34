import { CHART_TYPES } from './chart-types.js';

const template = document.querySelector('template');

for (const [id, { title, datawrapper, vocabulary, markup }] of Object.entries(CHART_TYPES)) {
  const section = template.content.firstElementChild.cloneNode(true);
  section.id = id;
  section.firstElementChild.innerHTML = markup;
  section.querySelector('h2').textContent = title;
  section.querySelector('code').textContent = markup;
  section.querySelector('.credit').textContent = [
    datawrapper && `In Datawrapper: ${datawrapper}.`,
    vocabulary && `In the Financial Times' Visual Vocabulary: ${vocabulary}.`,
  ]
    .filter(Boolean)
    .join(' ');
  template.before(section);
}
