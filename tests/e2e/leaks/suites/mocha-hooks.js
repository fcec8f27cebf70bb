import { failOnLeaks } from 'eventador/inspect';

export const mochaHooks = {};

failOnLeaks({
  beforeEach: (hook) => (mochaHooks.beforeEach = hook),
  afterEach: (hook) => (mochaHooks.afterEach = hook),
  kinds: 'all',
});
