export const HELP = `Finds what a web app or its tests leave behind, and the line that made it.

Usage:
  eventador leaks <url> [flags]
  eventador tests [flags] -- <command…>

eventador leaks opens the page in Chrome, repeats each link, dialog, menu and tab, and reports what grows.
  --scenario FILE       A module that exports your own \`cycles\`, and perhaps \`setUp\`
  --list                Print the cycles that it would run, and press nothing
  --skip SELECTOR       Leave out the links and controls that match, or are inside a match (may be repeated)
  --ignore TEXT         Leave out findings by type, package, folder or file:line (may be repeated)
  --kinds a,b           listener, timer, observer, node, connection, object-url, held (default: all)
  --runs N              How often to repeat each cycle after its warm-up (default: 5)
  --timeout S           How many seconds a cycle may hang before it has failed (default: 30)
  --storage-state FILE  Cookies and storage to start with, as Playwright saves them
  --browser PATH        The Chrome or Chromium to use (default: CHROME_BIN, or the installed one)
  --headed              Show the browser
  --html FILE           Write a report with plots and source

eventador tests runs a test command whose set-up calls failOnLeaks, and prints one summary by site.

Both take:
  --json FILE           Write the findings as JSON
  --baseline FILE       Accept the leaks that this file lists
  --update-baseline     Write that file from this run
  -h, --help            Print this text
  -v, --version         Print the version

The exit code is 0 for no new leak, 1 for leaks, and 2 where it could not check.`;
