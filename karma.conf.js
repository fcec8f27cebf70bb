const path = require('node:path');
const [{ resolve, module: sourceModule }] = require('./webpack.config.js');

/** No browser can run these. tests/e2e/ does, under the real test runners. */
const ONLY_IN_NODE = [
  'inspect/source/find-in-node.ts',
  'inspect/source/runner-names.ts',
  'inspect/leaks/tests/journal.ts',
];

/** karma-webpack passes a run whose tests did not compile, and splits chunks so that traces point nowhere. */
const strictBundling = {
  apply(compiler) {
    Object.assign(compiler.options.optimization, { splitChunks: false, runtimeChunk: false });
    compiler.hooks.done.tap('strictBundling', (stats) => {
      if (!stats.hasErrors()) return;
      console.error(stats.toString('errors-only'));
      process.exit(1);
    });
  },
};

/** Debian's WebKit has no headless mode, so its small browser runs on a virtual display. */
function webKitLauncher(miniBrowser) {
  function WebKit(baseBrowserDecorator) {
    baseBrowserDecorator(this);
    this.name = 'WebKit';
    this._getCommand = () => 'sh';
    // xvfb-run does not pass a signal on, so it gets a process group of its own, which is ended whole.
    this._getOptions = (url) => [
      '-c',
      'setsid xvfb-run -a "$0" "$1" & trap "kill -- -$!" TERM; wait',
      miniBrowser,
      url,
    ];
  }
  WebKit.$inject = ['baseBrowserDecorator'];
  return { 'launcher:WebKit': ['type', WebKit] };
}

module.exports = async (config) => {
  const browsers = await import('./scripts/browsers.mjs');
  const chosen = browsers.chosenBrowsers();
  if (chosen.includes('chromium')) process.env.CHROME_BIN = browsers.findChromium();
  if (chosen.includes('firefox')) process.env.FIREFOX_BIN = browsers.findFirefox();
  // SPECS=keys runs only the specs whose path contains "keys". Coverage counts where all of them can run.
  const only = process.env.SPECS ?? '';
  const measuresCoverage = chosen.join() === 'chromium' && !only;
  const instrumenting = {
    test: /\.ts$/,
    include: path.join(__dirname, 'lib'),
    exclude: ONLY_IN_NODE.map((file) => path.join(__dirname, 'lib', file)),
    enforce: 'post',
    loader: require.resolve('./scripts/build/coverage-loader.cjs'),
  };

  config.set({
    plugins: [
      'karma-*',
      { 'middleware:answers': ['value', require('./tests/support/answers.cjs')] },
      ...(chosen.includes('webkit') ? [webKitLauncher(browsers.findWebKit())] : []),
    ],
    middleware: ['answers'],
    frameworks: ['mocha', 'webpack'],
    files: [{ pattern: 'tests/index.js', watched: false }],
    preprocessors: { 'tests/index.js': ['webpack', 'sourcemap'] },
    webpack: {
      devtool: 'inline-source-map',
      stats: 'errors-only',
      resolve: { ...resolve, fallback: { util: false } },
      module: {
        rules: [...sourceModule.rules, ...(measuresCoverage ? [instrumenting] : [])],
        parser: { javascript: { exportsPresence: 'error' } },
      },
      plugins: [
        strictBundling,
        new (require('webpack').DefinePlugin)({
          SPECS: new RegExp(`^\\./(?!node_modules/)(?=.*(?:${only})).*\\.spec\\.[jt]s$`),
        }),
      ],
    },
    browsers: chosen,
    // One browser at a time: they disturb each other's focus, and small machines have few cores.
    concurrency: 1,
    customLaunchers: {
      chromium: {
        base: 'ChromeHeadless',
        flags: [...browsers.CHROMIUM_FLAGS, browsers.REPEATABLE_COLLECTION, '--remote-debugging-port=0'],
      },
      firefox: { base: 'FirefoxHeadless', prefs: browsers.FIREFOX_PREFS },
      webkit: { base: 'WebKit' },
    },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    singleRun: true,
    browserNoActivityTimeout: 120_000,
    // A property test holds the page for seconds, in which it answers no ping.
    pingTimeout: 60_000,
    browserDisconnectTimeout: 30_000,
    client: { mocha: { timeout: 30_000 } },
    reporters: ['dots', ...(measuresCoverage ? ['coverage'] : [])],
    coverageReporter: {
      reporters: [
        { type: 'text', skipFull: true },
        { type: 'html', subdir: '.' },
        { type: 'json', subdir: '.' },
      ],
      check: { global: { lines: 95, branches: 95 } },
    },
  });
};
