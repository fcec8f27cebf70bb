export default {
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    globals: true,
    hookTimeout: 60_000,
    setupFiles: ['./vitest/setup.js', './setup.js'],
    include: ['{every,vitest}/*.test.*'],
    sequence: { setupFiles: 'list' },
  },
};
