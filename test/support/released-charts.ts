import { readFileSync, writeFileSync } from 'node:fs';

const FIXTURE = new URL('../fixtures/released-charts.json', import.meta.url);

/** `cases` has each chart's markup and result by name. `data` has the long inline CSV that the markup refers to. */
export const readReleased = () => JSON.parse(readFileSync(FIXTURE, 'utf8'));

/** The case with each `{{name}}` in its markup replaced by that entry of `data`. */
export const withData = (chart, data) => ({
  ...chart,
  html: chart.html.replace(/\{\{(\w+)\}\}/g, (whole, name) => data[name] ?? whole),
});

const member = (name, json) => `${JSON.stringify(name)}: ${json}`;
const block = (members, indent) => `{\n${members.map((each) => `${indent}\t${each}`).join(',\n')}\n${indent}}`;
const linePerMember = (object, indent) =>
  block(
    Object.entries(object).map(([name, value]) => member(name, JSON.stringify(value))),
    indent,
  );

/** Writes a line for each part of a case, so that a diff shows which part changed. */
export function writeReleased({ cases, data }) {
  const charts = Object.entries(cases).map(([name, chart]) => member(name, linePerMember(chart, '\t\t')));
  const parts = [member('cases', block(charts, '\t')), member('data', linePerMember(data, '\t'))];
  writeFileSync(FIXTURE, `${block(parts, '')}\n`);
}
