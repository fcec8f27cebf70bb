const MinimizerPlugin = require('minimizer-webpack-plugin');
const path = require('node:path');

const SCRIPTS = { eventador: 'core', 'eventador.inspect': 'inspect', 'eventador.full': 'full' };

/**
 * Terser, since webpack's own minifier has been seen to mix two variables up. Functions that take arguments keep
 * their frames, which are counted when a stack is cut.
 */
const minifier = (source) =>
  new MinimizerPlugin({
    minify: MinimizerPlugin.terserMinify,
    terserOptions: {
      ecma: 2020,
      // No function of the core is called with `new`, so each may become an arrow.
      compress: { passes: 3, inline: 1, unsafe_arrows: source === 'core' },
    },
  });

const script = (name, source) => ({
  mode: 'production',
  entry: `./lib/bundles/${source}.ts`,
  output: { path: path.join(__dirname, 'dist'), filename: `${name}.min.js` },
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  module: { rules: [{ test: /\.ts$/, loader: require.resolve('./scripts/build/loader.cjs') }] },
  optimization: { minimizer: [minifier(source)] },
  devtool: 'source-map',
});

// One compilation for each script: webpack does not merge the scopes of modules that several entries share.
module.exports = [
  ...Object.entries(SCRIPTS).map(([name, source]) => script(name, source)),
  // The build turns this one into a string for `eventador/playwright`.
  { ...script('in-page', 'playwright'), devtool: false },
];
