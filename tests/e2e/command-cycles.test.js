// The cycles that `eventador leaks` finds by itself.
import { expect } from 'chai';
import { choose, shapeOf } from '../../dist/esm/command/leaks/found/choose.js';
import { refusalOf } from '../../dist/esm/command/leaks/found/refusal.js';
import { outcomesOf, QUICK, startServer, useCommand } from './command/tools.js';

describe('eventador leaks, with no scenario', function () {
  this.timeout(600_000);
  const command = useCommand();
  const requestsBeyondPages = () => command.requests.filter((one) => !/^GET \/\w+\.(html|js|ico)/.test(one));

  it('lists its cycles, and presses nothing', async () => {
    const { code, stdout, stderr } = await command.run(['leaks', `${command.origin}/dangers.html`, '--list']);
    expect([code, requestsBeyondPages()]).to.deep.equal([0, []]);
    expect(stdout).to.include('Asks first\n').and.not.include('Log out');
    expect(stderr).to.include('Skipped Log out (#/bye): it reads like signing out.');
  });

  it('follows links and comes back, and shows a cause once for all its cycles', async () => {
    const result = await command.check('/links.html', ...QUICK, '--skip', '.ads');
    expect(outcomesOf(result)).to.deep.equal({
      'Home (/links.html)': 'skipped: it leads to the page that is open already',
      'Ada (/users/1)': 'resize',
      'Late (/late)': 'setInterval',
      'Replaced (/replaced)': 'clean',
      'Hash (#hidden-view)': 'resize',
      'Whole page (/whole.html)': 'skipped: it loads a new document',
    });
    const { code, stdout, stderr, report } = result;
    expect([code, report.version, report.url]).to.deep.equal([1, 1, `${command.origin}/links.html`]);
    expect(stdout).to.match(/^2 leaks in 3 of 4 cycles \(2 skipped\) at /);
    expect(stdout.split("4 | addEventListener('resize', () => {});")).to.have.length(2);
    expect(stdout).to.include('in showUser (links.js:4:3)').and.not.include('\x1b');
    expect(stdout).to.include('Met in: Ada (/users/1), Hash (#hidden-view)');
    expect(stderr).to.include('[2/6] Ada (/users/1), for 3 alike … leaks\n');
    expect(command.requests).not.to.include('GET /whole.html');
  });

  it('opens controls and closes them again, each in the way that it has', async () => {
    const result = await command.check('/controls.html', ...QUICK);
    expect(outcomesOf(result)).to.deep.equal({
      Modal: 'modal',
      Popover: 'clean',
      'Open at first': 'clean',
      'No role': 'plain',
      'Fades out': 'clean',
      Stuck: 'skipped: it does not come back to where it began',
      Broken: 'failed: the page threw an error: No such dialog',
      First: 'skipped: it is the tab that the cycles of the others come back to',
      Second: 'tab',
      'In a shadow root': 'shadow',
    });
    expect([result.code, requestsBeyondPages()]).to.deep.equal([1, []]);
  });

  it('never signs out, deletes, submits, downloads or leaves', async () => {
    const other = await startServer();
    const result = await command.check(`/dangers.html?away=${other.origin}/`, ...QUICK).finally(other.close);
    expect(outcomesOf(result)).to.deep.equal({
      'Leave (/session/sign_out)': 'skipped: it reads like signing out',
      'Log out (#/bye)': 'skipped: it reads like signing out',
      '⚠': 'skipped: it reads like deleting',
      button: 'skipped: it reads like deleting',
      'Export (/export.csv)': 'skipped: it would download a file',
      'Help (/help.html)': 'skipped: it loads a new document in another window',
      'Like (/posts/1)': 'skipped: it would change data',
      'Submit button': 'skipped: it would submit a form',
      'Asks to submit': 'skipped: it would submit a form',
      Submits: 'skipped: it would submit a form',
      Leaves: 'skipped: it would leave the origin',
      'Opens a window': 'skipped: it loads a new document in another window',
      Downloads: 'skipped: it would download a file',
      'Asks first': 'clean',
    });
    expect([result.code, requestsBeyondPages(), other.requests]).to.deep.equal([0, [], []]);
    expect(result.stdout).to.include('DELETE /item was not sent');
  });

  it('fails a cycle whose page hangs, and exits with 2', async () => {
    command.files.set('/hangs.html', '<button aria-expanded="false" onclick="for (;;);">Hangs</button>');
    const result = await command.check('/hangs.html', ...QUICK, '--timeout', '2');
    expect([result.code, outcomesOf(result)]).to.deep.equal([
      2,
      { Hangs: 'failed: the page hung, and timed out after 2 s (--timeout)' },
    ]);
  });

  it('exits with 2 where there is nothing to repeat', async () => {
    command.files.set('/bare.html', '<a href="#top">Top</a>');
    const { code, stderr, report } = await command.check('/bare.html');
    expect([code, report.cycles]).to.deep.equal([2, []]);
    expect(stderr).to.match(/^eventador: no cycle could be checked.*--scenario FILE\.\n$/);
  });
});

describe('the choice of cycles', () => {
  const isSame = (pair) => new Set(pair.map((path) => shapeOf(`http://app.test${path}`))).size === 1;

  it('takes links that differ only in an id for one', () => {
    const PAIRS = [
      ['/users/1/edit', '/users/204/edit'],
      ['/#/item/7', '/#/item/8'],
      ['/item?id=abc', '/item?id=xyz'],
      ['/list?page=2', '/list?page=3'],
      ['/commit/3f9a2c1', '/commit/b07d44e'],
      ['/orders/ORD-12', '/orders/ORD-13'],
      ['/posts/41-first-steps', '/posts/42-next-steps'],
      ['/doc/01ARZ3NDEKTSV4RRFFQ69G5FAV', '/doc/01BX5ZZKBKACTAV9WEVGEMMVRZ'],
    ];
    expect(PAIRS.filter((pair) => !isSame(pair))).to.deep.equal([]);
  });

  it('keeps other links apart', () => {
    const PAIRS = [
      ['/step-1', '/step-2'],
      ['/#/page1', '/#/page2'],
      ['/docs/v1', '/docs/v2'],
      ['/users/1', '/teams/1'],
      ['/users/1', '/users/new'],
      ['/?tab=feed', '/?tab=face'],
    ];
    expect(PAIRS.filter(isSame)).to.deep.equal([]);
  });

  it('takes one control for the rows of a table, and tells a few namesakes apart', () => {
    const control = (label, row, isInRow) => ({
      role: 'control',
      label,
      texts: [label],
      href: '',
      path: `0,2,${row}`,
      structure: `button.${isInRow}`,
      isInRow,
    });
    const rows = ['Ada', 'Grace', 'Edsger', 'Barbara'].map((name, row) =>
      control(`Actions for ${name}`, row, true),
    );
    const choices = choose(
      [...rows, control('More', 5, false), control('More', 6, false)],
      'http://app.test/',
    );
    expect(choices.map(({ name, alike }) => [name, alike])).to.deep.equal([
      ['Actions for Ada', 3],
      ['More', 0],
      ['More (2)', 0],
    ]);
  });

  it('reads whole words, in several languages', () => {
    const isRefused = (text) => refusalOf({ texts: [text], href: '' }) !== undefined;
    const REFUSED = [
      'Sign Out',
      'LOGOUT',
      'log-off',
      'deleteRow',
      'Cancel my subscription',
      'Konto löschen',
      '削除する',
    ];
    const PRESSED = [
      'Blog outline',
      'Catalog offers',
      'Deleted items',
      'Design outdoors',
      'Sign in',
      'Cancel',
    ];
    expect([...REFUSED, ...PRESSED].filter(isRefused)).to.deep.equal(REFUSED);
  });
});
