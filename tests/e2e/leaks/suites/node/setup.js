import { failOnLeaks } from 'eventador/inspect';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';

failOnLeaks({ beforeEach, afterEach, kinds: 'all' });

// For the files that every runner takes.
Object.assign(globalThis, { after, afterEach, before, describe, it });
