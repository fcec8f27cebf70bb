// Instruments a file for Karma's coverage. Specs read stacks through the source map, so that has to stay right.
const { createInstrumenter } = require('istanbul-lib-instrument');

module.exports = function (source, map) {
  const instrumenter = createInstrumenter({ esModules: true, compact: false, produceSourceMap: true });
  const instrumented = instrumenter.instrumentSync(source, this.resourcePath, map);
  this.callback(null, instrumented, instrumenter.lastSourceMap());
};
