import { failOnLeaks } from 'eventador/inspect';

failOnLeaks({ beforeEach, afterEach, ignore: ['accepted'] });
