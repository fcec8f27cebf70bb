export default {
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    globals: true,
    setupFiles: ['./vitest/setup.js', './setup.js'],
    include: ['{every,vitest}/*.test.*'],
    sequence: { setupFiles: 'list' },
  },
};
