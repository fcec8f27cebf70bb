// How a slim patch adds listeners until `use` is called. It never wraps one, so it needs no pipeline.
import { addPlain, offerAgain } from '../core/listener/add-plain.js';
import type { Adder } from '../core/listener/adder.js';
import { createReader, rejectOption } from '../core/listener/read-native.js';
import { ListenerRecord } from '../core/listener/record.js';
import { findByCallback } from '../core/registry/find.js';
import { tableFor } from '../core/registry/tables.js';
import { check } from '../core/support/check.js';
import { notEnabled, OPTION_NAMES } from './option-names.js';

/** It is below 1.1's, so that a copy of 1.1 that comes later goes on top. */
export const SLIM_REVISION = 0;

const read = /* @__PURE__ */ createReader((given, names, _native, strictness) => {
  for (const name of OPTION_NAMES) {
    try {
      if (names.includes(name) && given[name] != null) check(name, given[name], notEnabled(name));
    } catch (error) {
      rejectOption(name, error, strictness);
    }
  }
  return undefined;
});

const add: Adder['add'] = (target, type, callback, settings, stack, route) => {
  const { native } = settings;
  let listener = findByCallback(target, type, callback, !!native.capture);
  if (listener) offerAgain(listener, settings);
  // The browser still checks the call.
  else if (native.signal?.aborted) route.add(target, type, null, native);
  else {
    listener = new ListenerRecord(target, type, callback, settings, stack, route);
    addPlain(listener, tableFor(target));
  }
  return listener;
};

export const PLAIN_ADDER: Adder = {
  revision: SLIM_REVISION,
  optionSet: [],
  read,
  warnOfMistakes() {},
  adjust: (_target, _type, own) => own,
  add,
};
