import { aroundEach } from 'vitest';

// It comes before the set-up file that calls `failOnLeaks`.
globalThis.lastCleanUps = [];
aroundEach(async (runTest) => {
  await runTest();
  for (const cleanUp of globalThis.lastCleanUps.splice(0)) cleanUp();
});
