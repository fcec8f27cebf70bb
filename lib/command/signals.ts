import { constants } from 'node:os';

/** Those by which a user or a CI job ends the command. */
export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** What a shell reports for a process that this signal has ended. */
export const exitCodeFor = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];
