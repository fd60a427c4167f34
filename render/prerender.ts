import { PRERENDERED } from '../components/shared/prerenderable-element.js';
import { ChartbookError, warning } from '../src/messages/notice.js';
import { pageRules } from './css/page-sheets.js';
import type { TreeParent } from './dom/nodes.js';
import type { Placed } from './dom/parse.js';
import type { Settings } from './options.js';
import { chartOf, isDatabase, Page } from './page.js';
import { warnIfHeavy } from './picture.js';
import { StillChart } from './still/chart.js';
import { stillControls, STILL_STYLES } from './still/controls.js';

export interface Prerendered {
  readonly html: string;
  /** How many elements were drawn. */
  readonly count: number;
}

const isKeptOut = ({ host }: Placed): boolean => host.node.closest('[data-no-prerender]') !== null;

/** One whose rows a script or a reader will give has nothing to show yet. */
const hasRows = ({ host: { element } }: Placed): boolean =>
  element.table !== undefined || element.offer.remote !== undefined;

/** A page that does not say how it is encoded may be read in any way, and so gets only ASCII. */
function writerFor(html: string, page: TreeParent): (text: string) => string {
  const isUnicode = /[^\0-\x7f]/.test(html) || page.querySelector('meta[charset="utf-8" i], meta[content$="utf-8" i]');
  return isUnicode ? (text) => text : (text) => text.replace(/[^\0-\x7f]/gu, (each) => `&#${each.codePointAt(0)};`);
}

/** Only the shadow roots are put in or replaced, so that the rest of the page stays as it was written. */
function spliced(html: string, elements: readonly Placed[], shadows: ReadonlyMap<Placed, string>): string {
  const edits = elements
    .flatMap((each) => [
      { start: each.inside, end: each.inside, text: shadows.get(each) ?? '' },
      ...(each.shadow ? [{ start: each.shadow[0], end: each.shadow[1], text: '' }] : []),
    ])
    .sort((a, b) => a.start - b.start);
  return (
    edits.map(({ start, text }, place) => html.slice(edits[place - 1]?.end ?? 0, start) + text).join('') +
    html.slice(edits.at(-1)?.end ?? 0)
  );
}

export async function prerenderPage(html: string, settings: Settings): Promise<Prerendered> {
  const page = await Page.of(html, settings);
  const isOutOfReach = (each: Placed): boolean => isKeptOut(each) || (isDatabase(each) && !settings.allowNetwork);
  for (const each of page.elements.filter((one) => isOutOfReach(one) && !isKeptOut(one)))
    page.warn(each, warning('network-refused.left'));
  const wanted = page.elements.filter((each) => !page.chainOf(each).some(isOutOfReach));
  // A filter that is kept out of the page still acts on those that are in it.
  const started = page.elements.filter(
    (each) =>
      wanted.includes(each) ||
      (each.host.element.from && each.host.element.linkFilter?.text && !page.chainOf(each).slice(1).some(isOutOfReach)),
  );
  const rules = wanted.some(chartOf) ? await pageRules(page.tree, page.files) : [];
  const charts = new Map(wanted.filter(chartOf).map((each) => [each, new StillChart(page, each, rules, settings)]));
  const [write, shadows] = [writerFor(html, page.tree), new Map<Placed, string>()];

  await page.run(started, async () => {
    for (const each of wanted) {
      const { element, node, styles } = each.host;
      page.tellWarnings(each);
      const { error } = element;
      if (error?.code === 'failed-source') continue;
      if (error && !settings.onError)
        throw new ChartbookError(
          'not-prerendered',
          { tag: node.localName, line: each.line, reason: error.message },
          { cause: error },
        );
      if (error) settings.onError?.(page.problemOf(each, error));
      if (error || !page.chainOf(each).every(hasRows)) continue;
      const { root, css } = (await charts.get(each)?.draw()) ?? { root: each.host.render(), css: '' };
      stillControls(root, element.say);
      const content = `<style>${styles}${STILL_STYLES}${css}</style>${write(root.innerHTML)}`;
      warnIfHeavy(content, (notice) => page.warn(each, notice));
      shadows.set(each, `<template shadowrootmode="open"><div class="${PRERENDERED}">${content}</div></template>`);
    }
  });
  return { html: spliced(html, page.elements, shadows), count: shadows.size };
}
