/** Phrases of `<codebook-block>` and of `codebook`. */
export const codeMessages = {
  'code.unknown-set': 'There is no set called "{name}". Give a block that set, or correct the name.',
  'code.reserved': 'args cannot use the names {names}. Choose another key.',
  'code.bad-name': 'The key "{name}" in args cannot be the name of a variable. Use letters, digits, _ and $.',
  'code.syntax': 'Block {block} of this set: {reason}',
  'code.forbidden':
    "This code cannot run here, because the page's Content Security Policy forbids compiling code. The policy would need 'unsafe-eval', and no Trusted Types.",
  'code.at-line': 'Line {line}: {reason}',
  'code.from-block': '{reason} (thrown in block {block}, line {line})',
  'code.capped': { one: '… 1 more line is not shown.', other: '… {count} more lines are not shown.' },
  'code.name': 'Code',
  'code.editor': 'Edit {name}',
  'code.keys': 'Ctrl or Cmd + Enter runs the code. Tab leaves the editor.',
  'code.run': 'Run',
  'code.running': 'Running…',
  'code.reset': 'Reset',
  'code.was-reset': 'The code is as it was written.',
  'code.copy': 'Copy',
  'code.copied': 'Copied',
  'code.not-copied': 'The browser does not allow copying. The code is selected: press Ctrl+C.',
  'code.output': 'Output of {name}',
  'code.finished': 'Finished. {output}',
} as const;
