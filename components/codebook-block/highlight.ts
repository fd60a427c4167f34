import tokenize, { type Token } from 'js-tokens';
import { html, type TemplateResult } from 'lit';

const KEYWORDS = new Set(
  'async await break case catch class const continue default delete do else export extends finally for function if import in instanceof let new of return static super switch this throw try typeof var void while yield'.split(
    ' ',
  ),
);
const CONSTANTS = new Set(['true', 'false', 'null', 'undefined', 'NaN', 'Infinity']);

function kindOf({ type, value }: Token, previous: Token | undefined, next: Token | undefined): string | undefined {
  if (type.endsWith('Comment')) return 'comment';
  if (type.includes('Template') || type === 'StringLiteral' || type === 'RegularExpressionLiteral') return 'string';
  if (type === 'NumericLiteral') return 'constant';
  if (type !== 'IdentifierName') return undefined;
  const isProperty = previous?.value === '.' || next?.value === ':';
  if (KEYWORDS.has(value) && !isProperty) return 'keyword';
  return CONSTANTS.has(value) ? 'constant' : next?.value === '(' ? 'call' : undefined;
}

/** The code as coloured text, with an element for each line. */
export function highlighted(code: string, errorLine: number | undefined): TemplateResult[] {
  const tokens = [...tokenize(code)];
  const lines: (string | TemplateResult)[][] = [[]];
  for (const [index, token] of tokens.entries()) {
    const kind = kindOf(token, tokens[index - 1], tokens[index + 1]);
    for (const [place, text] of token.value.split(/\r?\n/).entries()) {
      if (place > 0) lines.push([]);
      lines[lines.length - 1].push(kind ? html`<span class=${kind}>${text}</span>` : text);
    }
  }
  return lines.map(
    (parts, index) => html`<span class=${index + 1 === errorLine ? 'line failed' : 'line'}>${parts}${'\n'}</span>`,
  );
}
