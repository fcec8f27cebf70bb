export default {
  test: {
    setupFiles: ['./leaks-setup.js'],
    include: ['test/*'],
    globals: true,
    environment: 'jsdom',
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
};
