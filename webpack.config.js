const path = require('node:path');

const SCRIPTS = { eventador: 'core', 'eventador.inspect': 'inspect', 'eventador.full': 'full' };

/** The minifier has been seen to mix two variables up as it moves a function into its caller. Only the core needs those bytes. */
const SMALLEST = { passes: 3 };
const SAFEST = { passes: 2, inline: 0, reduce_funcs: false };

const script = (name, source) => ({
  mode: 'production',
  entry: `./lib/bundles/${source}.ts`,
  output: { path: path.join(__dirname, 'dist'), filename: `${name}.min.js` },
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  module: { rules: [{ test: /\.ts$/, loader: require.resolve('./scripts/build/loader.cjs') }] },
  optimization: { minimizeOptions: { javascript: { compress: source === 'core' ? SMALLEST : SAFEST } } },
  devtool: 'source-map',
});

// One compilation for each script: webpack does not merge the scopes of modules that several entries share.
module.exports = [
  ...Object.entries(SCRIPTS).map(([name, source]) => script(name, source)),
  // The build turns this one into a string for `eventador/playwright`.
  { ...script('in-page', 'playwright'), devtool: false },
];
