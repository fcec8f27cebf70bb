export default {
  oxc: { jsx: { runtime: 'automatic' } },
  test: { globals: true, setupFiles: ['./setup.js'], include: ['suite.jsx', 'vitest-only.js'] },
};
