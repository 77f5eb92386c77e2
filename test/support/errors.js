import { expect } from 'chai';
import { EflError } from 'node-efl';

/** Asserts that `action` throws an `EflError` with that code, and gives the error. */
export function expectEflError(action, code) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).to.be.instanceOf(EflError).with.property('code', code);
  return thrown;
}

/** Runs `action` and gives the errors that reached `uncaughtException` by the next turn of the loop. */
export async function uncaughtDuring(action) {
  const errors = [];
  process.setUncaughtExceptionCaptureCallback((error) => errors.push(error));
  try {
    await action();
    await new Promise(setImmediate);
  } finally {
    process.setUncaughtExceptionCaptureCallback(null);
  }
  return errors;
}
