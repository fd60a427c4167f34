/** A `<textarea>` has undo, selection and input methods already. This adds only what code needs. */

/** Replaces the selection in a way that the browser can undo. Only the old `execCommand` does that. */
export function typeInto(editor: HTMLTextAreaElement, text: string): void {
  if (editor.matches(':focus') && editor.ownerDocument.execCommand('insertText', false, text)) return;
  editor.setRangeText(text, editor.selectionStart, editor.selectionEnd, 'end');
  editor.dispatchEvent(new Event('input'));
}

/** Starts a line at the indentation of the current one, or one step deeper after an opening bracket. */
export function breakLine(editor: HTMLTextAreaElement): void {
  const before = editor.value.slice(0, editor.selectionStart);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const indent = /^[ \t]*/.exec(line)?.[0] ?? '';
  const step = /^[ \t]+/m.exec(editor.value)?.[0] ?? '  ';
  typeInto(editor, `\n${indent}${/[{[(]\s*$/.test(line) ? step : ''}`);
}
