import { type Bound, type Member, membersOf } from '../description/members';
import type { Class } from '../description/model';
import { GENERATED } from './context';
import { camelCase, variable } from './names';
import { at, block, docComment } from './output';
import { results, type Values } from './values';

/** Hiding an inherited member by accident is a type error, so the description has to ask for it. */
const modifier = ({ fn }: Bound): string => (fn.marks.has('override') ? 'override ' : '');

/** Writes one class's members as calls into `node-efl/c`. */
class MemberWriter {
  constructor(
    private readonly values: Values,
    private readonly owner: Class,
  ) {}

  write(member: Member): string[] {
    const name = camelCase(member.name);
    const site = `'${this.owner.name}.${name}'`;
    if (member.kind === 'method') return [this.#method(name, site, member)];
    const { get, set } = member;
    const doc = this.#doc(set ? [set, get] : [get]);
    const type = this.values.resultType(get.call, 'class');
    const getter = doc + block(`${modifier(get)}get ${name}(): ${type}`, this.#returning(get, []));
    return set ? [getter, modifier(get) + this.#setter(name, site, set)] : [getter];
  }

  #doc(bound: Bound[]): string {
    const names = bound.map(({ fn }) => `\`${fn.name}\``).join(', ');
    return docComment([...bound.flatMap(({ fn }) => fn.doc), `C: ${names}.`]);
  }

  #invoke({ fn }: Bound, args: string[]): string {
    const self =
      this.owner.kind === 'singleton'
        ? []
        : [this.values.context.isHandWritten(this.owner.name) ? 'this as never' : 'this'];
    return `${this.values.module.useAll(`${GENERATED}/functions`, 'c')}.${fn.name}(${[...self, ...args].join(', ')})`;
  }

  #returning(bound: Bound, args: string[]): string[] {
    const invoked = this.#invoke(bound, args);
    const parts = results(bound.call);
    const raw = (index: number) => (parts.length > 1 ? `result[${index}]` : 'result');
    const viewed = parts.map(({ type }, index) => this.values.toClass(type, raw(index)));
    if (parts.length === 0) return [`${invoked};`];
    if (viewed.every((text, index) => text === raw(index))) return [`return ${invoked};`];
    return [
      `const result = ${invoked};`,
      `return ${parts.length > 1 ? `[${viewed.join(', ')}]` : viewed[0]};`,
    ];
  }

  #setter(name: string, site: string, set: Bound): string {
    const { inputs } = set.call;
    const isTuple = inputs.length > 1;
    const types = inputs.map((input) => this.values.type(input.type, 'class'));
    const labelled = inputs.map((input, index) => `${variable(input.name)}: ${types[index]}`);
    const args = inputs.map(({ type }, index) =>
      this.values.toC(type, isTuple ? `value[${index}]` : 'value', site),
    );
    return block(`set ${name}(value: ${isTuple ? `readonly [${labelled.join(', ')}]` : types[0]})`, [
      ...(isTuple ? [`${this.values.checks}.tuple(value, ${inputs.length}, ${site});`] : []),
      `${this.#invoke(set, args)};`,
    ]);
  }

  #method(name: string, site: string, bound: Bound): string {
    const { inputs } = bound.call;
    const names = inputs.map((input) => variable(camelCase(input.name)));
    const firstOptional = inputs.findLastIndex(({ type }) => !type.nullable) + 1;
    const params = inputs.map(
      ({ type }, index) =>
        `${names[index]}: ${this.values.type(type, 'class')}${index >= firstOptional ? ' = null' : ''}`,
    );
    const args = inputs.map(({ type }, index) => this.values.toC(type, names[index] ?? '', site));
    const head = `${modifier(bound)}${name}(${params.join(', ')}): ${this.values.resultType(bound.call, 'class')}`;
    return this.#doc([bound]) + block(head, this.#returning(bound, args));
  }
}

/** The members that `source`, the class itself or one of its traits, gives to `owner`. */
export function writeMembers(values: Values, owner: Class, source: Class): string[] {
  const writer = new MemberWriter(values, owner);
  return membersOf(values.context.api, source).flatMap((member) =>
    at(member.kind === 'method' ? member.fn : member.get.fn, () => writer.write(member)),
  );
}
