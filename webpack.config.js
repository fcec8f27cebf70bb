const path = require('node:path');

/** How TypeScript sources are found and compiled. The test runner's configuration uses these too. */
const compilation = {
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  module: { rules: [{ test: /\.ts$/, loader: 'ts-loader' }] },
};

module.exports = {
  ...compilation,
  mode: 'production',
  entry: {
    eventador: './lib/bundles/core.ts',
    'eventador.inspect': './lib/bundles/inspect.ts',
    'eventador.full': './lib/bundles/full.ts',
  },
  output: { path: path.join(__dirname, 'dist'), filename: '[name].min.js' },
  devtool: 'source-map',
};
