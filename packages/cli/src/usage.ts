export const USAGE = `Usage: match-syntax <command> [flags]

Commands
  check          Type-check the project, patterns included. Stands in for tsc --noEmit.
  build          Type-check the project and write its output. Stands in for tsc.
  lower <file>   Print a file with its patterns turned into plain code.

Flags of check and build
  -p, --project <path>   The tsconfig, or its folder. Default: the nearest tsconfig.json.
  -b, --build [paths]    Also take the projects that it references, each in its turn.
  -w, --watch            Run again after each change.
  --pretty [false]       Colour and code frames. Default: on a terminal.
  Every compiler option of tsc, such as --outDir dist or --incremental.

Other flags
  -h, --help             Print this text.
  -v, --version          Print the version.

check and build use the project's own TypeScript: 5.9, 6 or 7.`;

export const SEE_HELP = "Run `match-syntax --help` for the commands and flags.";
