export const HELP = `Checks, compares, formats, edits, imports, previews, embeds and bundles Bubble Picker configs.

Usage
  bubble-picker validate FILE...  List each fault as file:line:column, with its fix
      --json                      Print a JSON report instead
      --advice                    Count the editor's advice, such as on contrast, as faults too
  bubble-picker diff OLD NEW      Say in Markdown what changed for visitors and stored answers;
                                  fail if an id is gone. Give two files, two folders, or a git
                                  commit and a path: diff main pickers
  bubble-picker format FILE...    Rewrite as the editor exports, keeping comments
      --check                     Write nothing; fail if a file would change
  bubble-picker edit FILE         Open the editor on a file; Save writes it back
      --port NUMBER               Listen on this port (default: any free one)
      --no-open                   Print the address without opening a browser
  bubble-picker preview FILE... --out PAGE
                                  Write one HTML page that shows each picker live
      --against REF               Beside its version in this git commit
  bubble-picker embed FILE        Print HTML whose bubbles work before the script arrives
      --name NAME                 The name under which a form submits the choices
      --script ADDRESS            Where the page finds the script (default: bubble-picker.js)
      --inline                    Put the script in the HTML, with only the features that FILE needs
  bubble-picker bundle CONFIG... --out FILE
                                  Write a script to host, with only the features that the configs need
      --with FEATURES             Add these, between commas; a picker in a field needs field
      --without FEATURES          Leave these out, such as webgl
  bubble-picker init DIR          Write a page, a config and the script, ready to upload
  bubble-picker import LIST [CONFIG]
                                  Turn an xlsx, ODS, CSV, JSON, YAML, XML, Markdown or text list into a
                                  config and print it; or write CONFIG, updating its items if it exists
      --dry-run                   Say what would happen, and write nothing
      --yes                       Take the likeliest answer where the list is ambiguous
      --label COLUMN              Say what a column is, by heading or letter. Likewise --id, --parent,
                                  --group, --path, --outline, --depth, --child-list, --color,
                                  --second-color, --text-color, --image, --icon, --link, --area,
                                  --size, --density, --selected, --disabled, --caption, --keywords,
                                  --related, --data and --skip
      --translation [LANG=]COLUMN A column of labels in another language
      --sheet NAME                The sheet of a workbook, or one of several lists
      --header ROW                The header's row number, or none
      --encoding NAME             Such as windows-1252 or shift_jis
      --separator WORD            comma, semicolon, tab, bar, spaces; or lines, outline, markdown,
                                  pairs, groups, commas
      --children KEY              A JSON key that holds children, or none
      --indents nest|ignore       Whether a table's indented rows are children
      --shape WORD                rows, columns (a list in each) or sections (rows under headings)
      --decimal point|comma       How to read 1.234
      --breaks several|one        Whether a cell in several parts names several categories
      --repeats keep|drop         Rows that repeat a label
      --include ROWS, --exclude ROWS
                                  Row numbers between commas
      --levels N                  Only the top levels
      --branch "A > B"            Only what is under one item
      --keep first|largest        As many items as fit
      --parents open|choose       What a tap on a parent does (default for a new tree: open)
      --mode update|replace|add   What becomes of CONFIG's items (default: update)
      --match id|label            How an update knows an item
      --pair "OLD=NEW"            An item that the list has renamed; "OLD=" for one that it has not
      --reading last|afresh       Whether an update reads the list as the last import did
      --missing remove|keep       Items that the list no longer has
      --look mine|list            Whose colour or picture wins
      --mode count                Count a sheet of answers, a row for each voter, into the results
      --choices COLUMN            A column whose cells name choices
      --tick COLUMN               A column whose cells say yes or no to its heading
      --others skip|add|replace   Answers that are none of CONFIG's items
      --button remove|keep        Show the counts at once, or after a vote
  bubble-picker --help
  bubble-picker --version

Exit status: 0 when clean, 1 for faults, an id that is gone or an ambiguous list,
2 for wrong use or a file that cannot be read.`;
