import type { Signal } from '../description/model';
import { resolve } from '../description/types';
import { GENERATED } from './context';
import { block, docComment } from './output';
import { inFrame, type Values } from './values';

/** Members of the interface that types a class's `on`. */
export function signalTypes(values: Values, signals: Signal[]): string[] {
  return signals.map(({ name, payload, doc }) => {
    const type = payload ? values.type(resolve(values.context.api, payload), 'class') : 'void';
    return `${docComment(doc)}'${name}': ${type};`;
  });
}

function signalSpec(values: Values, { name, payload, marks }: Signal): string[] {
  const [event] = marks.get('event') ?? [];
  const [source] = marks.get('source') ?? [];
  const parts = event ? [`event: ${values.module.use(`${GENERATED}/constants`, event)},`] : [];
  if (source) parts.push(`connect: ${values.handWritten(source)},`);
  if (!payload || (source && !event)) return parts;

  const type = resolve(values.context.api, payload);
  const read = `${values.runtime('addon', 'readPayload')}(${values.context.nativeTypes.indexOf(type)})`;
  // A signal sent with no payload reads as null, whatever its description promises.
  const unpacked = values.unpack({ ...type, nullable: true }, 'raw');
  const scalar = inFrame(type) && type.kind !== 'object';
  const body = [
    `const site = '${name}';`,
    `const raw = ${read};`,
    `return ${scalar ? 'raw === null ? null : ' : ''}${unpacked};`,
  ];
  parts.push(`${block('read()', body)},`);
  if (!type.nullable) parts.push('required: true,');
  const viewed = values.toClass({ ...type, nullable: false }, 'payload');
  if (viewed !== 'payload')
    parts.push(`view: (payload: ${values.type({ ...type, nullable: false }, 'c')}) => ${viewed},`);
  return parts;
}

/** Entries of the table that tells `on` how to connect each signal and read its payload. */
export function signalSpecs(values: Values, signals: Signal[]): string[] {
  return signals.map((signal) => {
    const parts = signalSpec(values, signal);
    return parts.length > 0 ? `${block(`'${signal.name}':`, parts)},` : `'${signal.name}': {},`;
  });
}
