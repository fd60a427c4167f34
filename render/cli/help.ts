const REACH = `  --base FOLDER      The folder that the markup's files are read from, and must stay in
  --base-path PATH   The path under which that folder is served, such as /blog/
  --allow-outside    Lets it read files outside that folder
  --allow-network    Lets it read http addresses
  --quiet            Prints nothing but errors`;

export const HELP: Record<string, string> = {
  chartbook: `Usage: chartbook COMMAND [flags]

  chartbook draw sales.csv -o sales.svg   Draws a file as SVG, PNG or an HTML page
  chartbook prerender site/               Puts each page's charts and tables into its HTML
  chartbook inspect sales.csv             Says how a file is read, and which chart suits it

chartbook COMMAND --help lists a command's flags, and chartbook --version prints the version.
Warnings go to stderr. The exit code is 1 after an error.
`,
  draw: `Usage: chartbook draw FILE [-o OUTPUT] [flags]

FILE is CSV, a workbook, JSON, Parquet or Arrow, which may be in a .gz or a .zip. With -, it is
the standard input. Of a file that ends in .html, the first chart is drawn.

  -o, --output FILE  Ends in .svg, .png or .html. The default is the standard output
  --format FORMAT    svg, png or html, where the output has no such name. The default is svg
  --tag TAG          auto-chart (the default), bar-chart, line-graph, scatter-plot, histogram-chart,
                     box-plot, pie-chart, heat-map, dot-plot or geo-map; in a page, also data-table
                     or stats-table
  --ATTRIBUTE VALUE  Any attribute of that tag, as in --x month --y sales --stacked --heading Sales.
                     --join takes a second file
  --width PIXELS     Of the whole picture. The default is 720
  --height PIXELS    Of the drawing in it. The default suits the chart
  --dark             Draws for a dark background
  --locale LOCALE    Of numbers and dates, such as de-CH
  --scale FACTOR     A PNG's pixels to each of --width. The default is 2
  --static           Leaves the script and the data out of a page. Otherwise it holds the whole file
${REACH}
`,
  prerender: `Usage: chartbook prerender PATH... [-o OUTPUT] [flags]

Each PATH is an HTML file, or a folder of them. They are changed in place, unless there is an output.
With -, one page goes from the standard input to the standard output. A page with an error is left
as it is.

  -o, --output PATH  A folder, which also gets a folder's other files; or for one page, a file or -
  --width PIXELS     The width to draw charts at exactly, such as that of the page's column
  --dark             Says that the pages are dark for every reader
  --locale LOCALE    For pages with no lang
  --prefix PREFIX    Of the tags, if they were defined with one
${REACH}

The default base is the folder that is named, or else the one that the page is in.
`,
  inspect: `Usage: chartbook inspect FILE [flags]

Lists the file's columns with their types, the notices on how it was read, and the element that suits
it. FILE is as for draw.

  --ATTRIBUTE VALUE  Any attribute that reads or shapes data, as in --delimiter ";" --sheet 2
  --locale LOCALE    Of numbers and dates
  --allow-network    Lets FILE be an http address
`,
};
