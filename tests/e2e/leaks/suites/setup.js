import { failOnLeaks } from 'eventador/inspect';

failOnLeaks({ beforeEach, afterEach, kinds: 'all' });
