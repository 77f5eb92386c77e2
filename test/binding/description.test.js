import { expect } from 'chai';
import { importSource } from '../support/source.js';

const { parseDescription } = await importSource('binding/description/parse.ts');
const { membersOf } = await importSource('binding/description/members.ts');
const { resolveCall, shapeOf } = await importSource('binding/description/types.ts');
const { mismatches } = await importSource('binding/headers/verify.ts');

const api = parseDescription({
  'dial.api': `
class Dial
  eo dial_class_get
  prefix dial_
enum Dial_Mode DIAL_MODE_
  FREE=0 STEP=1 !LAST=2
callback Dial_Cb(data, obj: Dial): bool @default(1)
fn dial_range_set(obj: Dial, min: double, max: double(0..10)) @as(limits)
fn dial_range_get(obj: Dial, out min: double, out max: double)
fn dial_turns_get(obj: Dial): int
fn dial_label_set(obj: Dial, index: int, label: string?)
fn dial_watch(obj: Dial, func: Dial_Cb @slot(watch, obj), data): string @free @c
`,
});

describe('the API description', () => {
  it('makes properties of pairs and getters, and methods of the rest', () => {
    const members = membersOf(api, api.classes.get('Dial')).map(({ kind, name, set }) => [
      kind,
      name,
      Boolean(set),
    ]);
    expect(members).to.deep.equal([
      ['property', 'limits', true],
      ['property', 'turns', false],
      ['method', 'set_label', false],
    ]);
  });

  it('hides `data` from JavaScript, and tells marks of the result from marks of the function', () => {
    const watch = api.functions.get('dial_watch');
    const call = resolveCall(api, watch);
    expect(call.inputs.map(({ name }) => name)).to.deep.equal(['obj', 'func']);
    expect(shapeOf(call)).to.equal('p:ppp');
    expect([[...watch.marks.keys()], [...watch.result.marks.keys()]]).to.deep.equal([['c'], ['free']]);
  });

  for (const [text, message] of [
    ['fn a(x: int) @frees', 'bad.api:1: unknown mark @frees'],
    ['fn a()\n\nfn a()', 'bad.api:3: a is already declared at bad.api:1'],
    ['fn a(x: ?void *)', 'bad.api:1: expected a name at "?void *)"'],
    ['class A : B', 'bad.api:1: unknown class B'],
  ]) {
    it(`reports ${message}`, () => {
      expect(() => parseDescription({ 'bad.api': text })).to.throw(SyntaxError, message);
    });
  }

  it('is held to the sizes and values in the headers', () => {
    const params = [{ type: 'Eo *' }, { type: 'float *' }, { type: 'double *' }];
    const headers = {
      functions: { dial_range_get: { result: 'void', params } },
      enums: { Dial_Mode: [['DIAL_MODE_STEP', 5]] },
      typedefs: {},
    };
    expect(mismatches(api, headers)).to.deep.equal([
      'dial.api:9: dial_range_get: min is float in C',
      'dial.api:5: Dial_Mode: DIAL_MODE_STEP is 5 in C',
    ]);
  });
});
