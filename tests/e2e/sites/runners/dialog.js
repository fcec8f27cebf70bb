// Compilers drop or move these empty lines.

const target = new EventTarget();

const run = (callback) => callback();

function openDialog() /* openDialog */ {
  target.addEventListener('resize', () => {}); // adds
}

function showSettings() {
  run(openDialog); // calls
}

const onClose = () => {}; // onClose

/** Prints what Eventador says of this file. */
async function printSites({ expectNoGrowth, findGrowth, locate }) {
  const hook = Error.prepareStackTrace;
  const [{ frames }] = await findGrowth(showSettings, { settle: 0 });
  const message = await expectNoGrowth(showSettings, { settle: 0 }).catch((error) => error.message);
  const functions = await Promise.all([openDialog, onClose, onClose.bind(null)].map(locate));
  const keepsHook = hook === Error.prepareStackTrace;
  process.stdout.write(`\nSITES ${JSON.stringify({ frames, message, functions, keepsHook })}\n`);
}

globalThis.printSites = printSites;
