const { transformSync } = require('esbuild');

exports.process = (source, sourcefile) => {
  const options = { sourcefile, loader: 'jsx', jsx: 'automatic', format: 'cjs', sourcemap: true };
  const { code, map } = transformSync(source, options);
  return { code, map: JSON.parse(map) };
};
