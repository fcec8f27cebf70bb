export default {
  testMatch: 'app.pw.js',
  workers: 1,
  timeout: 60_000,
  use: {
    baseURL: process.env.ORIGIN,
    launchOptions: JSON.parse(process.env.LAUNCH),
    trace: 'retain-on-failure',
  },
};
