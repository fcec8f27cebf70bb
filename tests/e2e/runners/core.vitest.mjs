import * as Eventador from 'eventador';
import * as inspect from 'eventador/inspect';
import { vi } from 'vitest';
import describeCore from './core-behaviour.cjs';

describeCore(Eventador, inspect, vi);
