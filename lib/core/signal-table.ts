import { UNREAD_PAYLOAD } from '../../binding/runtime/closures';
import { classInfo } from '../../binding/runtime/classes';
import { classIdOf, type Handle } from '../../binding/runtime/handles';
import { ownSignals, type SignalSpec, type SignalTable } from './hooks';

interface Declaring {
  [ownSignals]?(): SignalTable;
}

const tableOfClass: (ReadonlyMap<string, SignalSpec> | undefined)[] = [];
const tables = new Map<Declaring, ReadonlyMap<string, SignalSpec>>();

/** V8 reads a property fastest from objects that all have the same ones. */
const inOneShape = ([name, { connect, event, read, required, view }]: [string, SignalSpec]) =>
  [name, { connect, event, read, required, view }] as const;

function tableOf(type: Declaring | null): ReadonlyMap<string, SignalSpec> {
  if (!type?.[ownSignals]) return new Map();
  let table = tables.get(type);
  if (!table) {
    const own = Object.hasOwn(type, ownSignals) ? Object.entries(type[ownSignals]()).map(inOneShape) : [];
    tables.set(type, (table = new Map([...tableOf(Object.getPrototypeOf(type) as Declaring), ...own])));
  }
  return table;
}

/** The signals of an object's real class, its parents' included. */
export function signalsOf(object: Handle): ReadonlyMap<string, SignalSpec> {
  const classId = classIdOf(object);
  return (tableOfClass[classId] ??= tableOf(classInfo(classId).wrapper as Declaring));
}

/** A callback's `event_info` as `node-efl/c` gives it: null where the description knows no type for it. */
export const payloadOf = (spec: SignalSpec | undefined, given: unknown): unknown =>
  given === UNREAD_PAYLOAD ? (spec?.read?.() ?? null) : (given ?? null);
