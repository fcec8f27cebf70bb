const path = require('node:path');

const SCRIPTS = { eventador: 'core', 'eventador.inspect': 'inspect', 'eventador.full': 'full' };

// One compilation for each script: webpack does not merge the scopes of modules that several entries share.
module.exports = Object.entries(SCRIPTS).map(([name, source]) => ({
  mode: 'production',
  entry: `./lib/bundles/${source}.ts`,
  output: { path: path.join(__dirname, 'dist'), filename: `${name}.min.js` },
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  module: { rules: [{ test: /\.ts$/, loader: 'ts-loader' }] },
  devtool: 'source-map',
}));
