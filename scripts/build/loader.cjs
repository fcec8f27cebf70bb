// webpack's loader for the TypeScript of lib/.
const { transpile } = require('./transpile.cjs');

module.exports = function (source) {
  const { outputText, sourceMapText } = transpile(this.resourcePath, source);
  const map = { ...JSON.parse(sourceMapText), sources: [this.resourcePath], sourcesContent: [source] };
  this.callback(null, outputText.replace(/^\/\/# sourceMappingURL=.*$/m, ''), map);
};
