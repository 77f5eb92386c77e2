// Uses of the classes' members, with arguments of their declared types.
import { attempt } from './calls.js';
import { argumentsFor } from './function-cases.js';

function descriptorOf(object, name) {
  return (
    object &&
    (Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name))
  );
}

export function useSomeMember(world, subject) {
  const { random, plan, ownOdds } = world;
  const [members = [], inherited] = plan.classes
    .get(subject.constructor.name)
    .is.flatMap((name) => plan.memberTypes.get(name) ?? []);
  const all = [...members];
  const own = all.filter(([name]) => !inherited?.has(name));
  const [name, params] = random.pick(own.length > 0 && random.chance(ownOdds) ? own : all) ?? [];
  const { get, set, value: method } = descriptorOf(subject, name) ?? {};
  const use = method ?? (set && random.chance(0.8) ? set : get);
  if (typeof use !== 'function') return;
  const args = use === get ? [] : argumentsFor(params, world, subject, 0.15);
  attempt(world, `${world.nameOf(subject)}.${name}${use === set ? '=' : ''}`, args, use.bind(subject));
}
