// The budgets, in bytes of gzip. An import is bundled and minified by webpack.
const script = (name, limit) => ({
  path: `dist/${name}.min.js`,
  webpack: false,
  gzip: true,
  limit: `${limit} B`,
});

/** webpack would take the entry that size-limit writes for CommonJS, as this package is. */
function acceptAnyModuleType(config) {
  config.module.rules.push({ test: /\.js$/, type: 'javascript/auto' });
  return config;
}

const imported = (name, imports, limit) => ({
  name,
  import: imports,
  gzip: true,
  limit: `${limit} B`,
  modifyWebpackConfig: acceptAnyModuleType,
});

const slim = (options, limit) =>
  imported(
    `slim with ${options || 'no option'}`,
    options
      ? {
          'dist/esm/slim.js': '{ install, removeListener, use }',
          'dist/esm/options/index.js': `{ ${options} }`,
        }
      : { 'dist/esm/slim.js': '{ install, removeListener }' },
    limit,
  );

export default [
  script('eventador', 19_600),
  script('eventador.inspect', 90_000),
  script('eventador.full', 38_500),
  slim('', 7000),
  slim('debounce', 10_500),
  slim('keys, max, debounce, metadata', 15_500),
  ...['bus', 'pool', 'cache'].map((name) =>
    imported(name, { [`dist/esm/companions/${name}.js`]: '*' }, 9000),
  ),
];
