// The API description as plain data, which a child process can read without loading TypeScript.
import { importSource, loadDescription } from '../../support/source.js';
import { loadMemberTypes } from './member-types.js';

export async function loadPlan() {
  const api = await loadDescription();
  const { lineage, resolve, resolveCall } = await importSource('binding/description/types.ts');
  const { membersOf } = await importSource('binding/description/members.ts');
  const { camelCase, memberString } = await importSource('binding/generator/names.ts');

  function plain(type) {
    const { kind, nullable, range, declaration, element, marks } = type;
    const result = { kind, nullable, range, name: declaration?.name };
    if (element) Object.assign(result, { element: plain(element), length: Number(marks.get('length')?.[0]) });
    if (kind === 'callback') result.result = plain(resolve(api, declaration.result));
    if (kind === 'struct')
      result.fields = declaration.fields.map(({ name, type }) => [name, plain(resolve(api, type))]);
    if (kind === 'enum') {
      // Such a window keeps its pixels in shared memory, outside the sweep's folder.
      const members = declaration.members.filter(({ name }) => name !== 'SOCKET_IMAGE');
      result.members = members.map((member) => ({ ...member, word: memberString(member) }));
    }
    return result;
  }
  const paramsOf = ({ inputs }) => inputs.map(({ name, type }) => ({ name, type: plain(type) }));

  const functions = [...api.functions.values()]
    .filter(({ marks }) => !marks.has('internal'))
    .map((fn) => [fn.name, paramsOf(resolveCall(api, fn))]);
  const classes = [...api.classes.values()].map((entry) => {
    const members = membersOf(api, entry).map(({ name, set, call = set?.call }) => [
      camelCase(name),
      call ? paramsOf(call) : [],
    ]);
    const is = lineage(api, entry).flatMap(({ name, traits }) => [name, ...traits]);
    return [entry.name, { is, kind: entry.kind, create: entry.create, members: new Map(members) }];
  });
  const classNames = new Set(classes.filter(([, { kind }]) => kind === 'class').map(([name]) => name));
  return {
    functions: new Map(functions),
    classes: new Map(classes),
    memberTypes: loadMemberTypes(classNames),
  };
}
