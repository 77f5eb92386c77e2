// The parameters of the classes' members as TypeScript declares them, in the form that the plan gives C's.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../support/program.js';

const MAX_DEPTH = 3;
const { BooleanLike, NumberLike, StringLike, Null, Undefined, Void, Object: ObjectLike } = ts.TypeFlags;

/** Gives a map from the name of each exported class to a map from its members' names to their parameters. */
export function loadMemberTypes(classNames) {
  const entry = join(ROOT, 'lib/index.ts');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram(
    [entry],
    ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
  );
  const checker = program.getTypeChecker();

  function union({ types }, depth) {
    const given = types.filter(({ flags }) => !(flags & (Null | Undefined | Void)));
    const words = given.filter((type) => type.isStringLiteral()).map(({ value }) => ({ word: value }));
    const others = given.filter((type) => !type.isStringLiteral()).map((type) => plain(type, depth));
    return {
      kind: 'union',
      choices: words.length > 0 ? [{ kind: 'enum', members: words }, ...others] : others,
      nullable: types.some(({ flags }) => flags & Null),
      optional: types.some(({ flags }) => flags & Undefined),
    };
  }

  function plain(declared, depth) {
    const type = checker.getBaseConstraintOfType(declared) ?? declared;
    const name = type.symbol?.name;
    if (type.flags & BooleanLike) return { kind: 'bool' };
    if (type.isUnion()) return union(type, depth);
    if (type.flags & NumberLike) return { kind: 'number', range: [-(2 ** 31), 2 ** 31 - 1] };
    if (type.flags & StringLike) return { kind: 'string' };
    if (classNames.has(name)) return { kind: 'object', name };
    if (name === 'Uint8Array') return { kind: 'bytes' };
    if (name === 'Date') return { kind: 'date' };
    if (!(type.flags & ObjectLike || type.isIntersection())) return { kind: 'unknown' };
    if (depth === MAX_DEPTH || name === 'AbortSignal' || name === 'URL') return { kind: 'void' };
    const [call] = type.getCallSignatures();
    if (call) return { kind: 'callback', result: plain(call.getReturnType(), depth + 1) };
    if (checker.isArrayLikeType(type) || name === 'Iterable') {
      const elements = checker.isTupleType(type) ? checker.getTypeArguments(type) : [];
      const element = elements[0] ?? type.getNumberIndexType() ?? checker.getTypeArguments(type)[0];
      return { kind: 'array', element: plain(element, depth + 1), length: elements.length };
    }
    return {
      kind: 'struct',
      fields: type.getProperties().map((field) => [field.name, typeOf(field, depth + 1)]),
    };
  }

  const typeOf = (symbol, depth) => plain(checker.getTypeOfSymbol(symbol), depth);

  function paramsOf(member) {
    if (!(member.flags & ts.SymbolFlags.Method)) return [{ name: member.name, type: typeOf(member, 0) }];
    const [call] = checker.getTypeOfSymbol(member).getCallSignatures();
    return call.parameters.map((param) => ({ name: param.name, type: typeOf(param, 0) }));
  }

  // The sweep adds listeners of its own, and `set` only assigns to the other members.
  const isLeftOut = ({ name, declarations }) =>
    !/^[a-z]/.test(name) || name === 'set' || declarations[0].parent.name?.text === 'Emitter';
  const known = new Map();
  const memberOf = (member) => {
    const [declaration] = member.declarations;
    if (!known.has(declaration)) known.set(declaration, paramsOf(member));
    return [member.name, known.get(declaration)];
  };
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  return new Map(
    exported
      .filter(({ name }) => classNames.has(name))
      .map((alias) => {
        const members = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(alias)).getProperties();
        return [alias.name, new Map(members.filter((member) => !isLeftOut(member)).map(memberOf))];
      }),
  );
}
