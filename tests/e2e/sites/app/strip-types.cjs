// A loader for webpack. Not by esbuild, whose maps start a line with the place of the line before, which is all
// that webpack's cheap modes keep.
const { transpileModule } = require('typescript-5');

module.exports = function stripTypes(source) {
  const compilerOptions = { target: 'es2022', module: 'esnext', sourceMap: true, removeComments: true };
  const { outputText, sourceMapText } = transpileModule(source, { compilerOptions });
  const map = { ...JSON.parse(sourceMapText), sources: [this.resourcePath], sourcesContent: [source] };
  this.callback(null, outputText.replace(/\/\/# sourceMappingURL=.*/, ''), map);
};
