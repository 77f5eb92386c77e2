// Makes one call, and judges what it throws.
import { inspect } from 'node:util';
import { EflError, EflObject } from 'node-efl';
import * as c from 'node-efl/c';

const ACCIDENT =
  /is not a function|is not iterable|is not defined|Cannot (read|set|destructure|convert|use|mix)|Maximum call stack|Invalid (array|string|typed array) length|Receiver must|private member/;

/** Whether someone wrote this error for the caller to read. */
export const isDeliberate = (error) =>
  error instanceof EflError ||
  ((error instanceof TypeError || error instanceof RangeError) &&
    !error.code &&
    !ACCIDENT.test(error.message));

function show(value, world) {
  if (value instanceof EflObject) return world.nameOf(value);
  if (Array.isArray(value))
    return `[${value
      .slice(0, 4)
      .map((each) => show(each, world))
      .join(', ')}${value.length > 4 ? `, … ${value.length}` : ''}]`;
  if (typeof value === 'string' && value.startsWith(process.cwd())) return value.slice(process.cwd().length);
  if (typeof value === 'function') return 'fn';
  if (typeof value !== 'object' && typeof value !== 'string') return String(value);
  return inspect(value, { maxStringLength: 30, maxArrayLength: 3, breakLength: Infinity, compact: true });
}

/** Gives whether the call was accepted. An error must be deliberate, and match `names` if that is given. */
export function attempt(world, label, args, action, names) {
  const call = `${label}(${args.map((each) => show(each, world)).join(', ')})`;
  const judge = (error) => {
    if (!isDeliberate(error) || names?.test(error.message) === false)
      world.journal.unclear(label, `${call} threw ${String(error).slice(0, 200)}`);
  };
  world.journal.call(call);
  try {
    const result = world.note(action(...args));
    if (result instanceof Promise) result.catch(judge);
    if (result instanceof EflObject) world.journal.step(`#   gave ${world.nameOf(result)}`);
    world.journal.accepted(label);
    return true;
  } catch (error) {
    world.journal.step('#   threw');
    judge(error);
    return false;
  }
}

// A function that is another's alias, or is built of others, may name those. A load error names the file.
const NAMES_A_FUNCTION = /^(elm|evas|edje|ecore|eext|eina)_\w+|^Cannot (load|open)/;

export function callFunction(world, name, args) {
  // A socket for the whole system would lie outside the sweep's folder.
  const given = name === 'elm_win_socket_listen' && args[3] === true ? args.with(3, false) : args;
  return attempt(world, name, given, c[name], NAMES_A_FUNCTION);
}
