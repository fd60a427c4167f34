/** Phrases of `chartbook/render` and of the command. docs/without-a-browser.md lists their codes. */
export const renderMessages = {
  'no-chart':
    'The markup has no chart, such as <bar-chart> or <auto-chart>. Add one. A table has no picture, but it can be prerendered.',
  'no-chart.empty': 'There is nothing to draw. {reason}',
  'no-chart.table':
    'No chart suits this data, so <auto-chart> shows a table, which has no picture. Name a tag and its columns, or write an HTML page.',
  'no-chart.tag': '<{tag}> has no picture. Write an HTML page instead.',
  'missing-file':
    'There is no file "{url}". It was looked for at {path}. Check the name, the folder that base names, and basePath (--base-path).',
  'missing-file.given': 'There is no file "{url}". Check its name.',
  'unreadable-file.kind': '"{url}" is a folder or a device. Name a file.',
  'unreadable-file.path':
    'The file "{url}" could not be read ({reason}). Check that it is a file, and that you may read it.',
  'unwritable-file':
    'The file "{url}" could not be written ({reason}). Check its folder, and that you may write there.',
  'outside-base':
    '"{url}" lies outside the folder {base}. Move it there, name another base, or allow it with allowOutside (--allow-outside).',
  'network-refused':
    '"{url}" is on the network, which is not used unless you allow it with allowNetwork (--allow-network). Or save the data beside the page.',
  'network-refused.left':
    'The database is not asked, so the elements that follow it are left to the browser. To draw them now, use allowNetwork (--allow-network).',
  'network.stalled':
    'Could not load "{url}": nothing came for {seconds} s. Try again, or save the data beside the page.',
  'bad-url.scheme': '"{url}" is neither a file nor an http address. Correct it.',
  'not-prerendered': '<{tag}> on line {line} could not be drawn. {reason}',
  'not-utf-8': 'The page is not in UTF-8, so it is left as it is. Save it in UTF-8.',
  'missing-package':
    'A PNG needs the package @resvg/resvg-js, which could not be loaded. Run: npm install @resvg/resvg-js',
  'missing-font':
    'This machine has no font to write the text of a PNG in. Install one, such as the package fonts-liberation, or write an SVG.',
  'missing-font.characters':
    'This machine has no font for {characters}, so the PNG has question marks for them. Install one, such as a Noto font, or write an SVG.',
  'heavy-output': 'This figure takes {size} MB, and will be slow to open. Merge or filter its rows, or use a PNG.',
  'unknown-attribute': 'There is no attribute {name}. Did you mean {suggestion}?',
  'linked-page': 'It is a link, and is left as it is. Name the page that it leads to, or use -o.',
  'bad-command.format': '--format {format} does not suit the name "{url}". Change one of them.',
  'picture-too-large.pixels':
    'The PNG would be {width} by {height} pixels, and at most {limit} in all are drawn. Lower width or scale.',
  'static-page':
    'The data is over {limit} MB, so the page holds only the picture. Use --static to say that this is what you want.',
  'bad-input.markup': 'The markup must be a string of HTML, not {found}.',
  'bad-option.name': 'There is no option "{option}". The options are {options}.',
  'bad-command': 'There is no command "{name}". Use draw, prerender or inspect, or see chartbook --help.',
  'bad-command.flag': '{command} has no flag --{name}. See chartbook {command} --help.',
  'bad-command.near': '{command} has no flag --{name}. Did you mean --{suggestion}?',
  'bad-command.elsewhere': '<{tag}> has no attribute {name}. Use --tag with one that has: {tags}.',
  'bad-command.value': '--{name} needs a value. For one that starts with two dashes, write --{name}=value.',
  'bad-command.twice': '--{name} is given twice. Give it once, with commas between the items of a list.',
  'bad-command.one-file':
    '{command} takes one file, or - for the standard input, and got {count}. Put quotes around a value that has spaces.',
  'bad-command.no-pages': 'There is no page to prerender. Name HTML files, or a folder that has some.',
  'bad-command.same-file': 'The output would replace "{url}". Give -o another name.',
  'bad-command.same-output': 'Two pages would both be written to "{url}". Name their folder instead.',
  'bad-command.markup':
    '{flag} cannot be used with an HTML file. Write attributes in its markup, and use prerender to make a page of it.',
  'bad-command.terminal': 'A PNG cannot be shown in a terminal. Give -o the name of a file.',
  'table.first-rows': 'The first {count} are shown.',
  'allowed.between': 'a number from {least} to {most}',
  'allowed.boolean': 'true or false',
  'allowed.folder': 'the path of a folder',
  'allowed.output': 'a name that ends in .svg, .png or .html, or else --format',
};
