import { transformSync } from 'esbuild';
import ts from 'typescript';

/** None of our `css` templates has an expression in it. */
function minifyStyles(raw) {
  const { code } = transformSync(raw.replaceAll('\\\\', '\\'), { loader: 'css', minifyWhitespace: true });
  return code.trim().replaceAll('\\', '\\\\');
}

/** A line break stays, since it may part two words. The indentation after it shows nowhere. */
const minifyMarkup = (raw) => raw.replace(/\n\s+/g, '\n');

const MINIFIERS = { css: minifyStyles, html: minifyMarkup, svg: minifyMarkup };

/** The stretches of a template that lie around its expressions. */
function textsOf(template) {
  return template.head ? [template.head, ...template.templateSpans.map(({ literal }) => literal)] : [template];
}

/** A module with its Lit templates made small, which users' bundlers cannot do. */
export function minifyTemplates(code) {
  const edits = [];
  const visit = (node) => {
    const minify = ts.isTaggedTemplateExpression(node) && MINIFIERS[node.tag.getText()];
    for (const piece of minify ? textsOf(node.template) : []) {
      const start = piece.getStart() + 1;
      edits.push({ start, end: start + piece.rawText.length, text: minify(piece.rawText) });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
}
