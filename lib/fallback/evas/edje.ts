import type { AnyFunction, Functions } from '../core/functions';
import { later } from '../core/loop';
import type { Canvas } from './canvas';
import { EdjeSignals } from './edje-signals';
import { SceneObject } from './object';

const awaitingLayout = new Set<Edje>();

/** Does what is left of layout without geometry: an Edje shows what it has swallowed. */
export function layOut(): boolean {
  const needed = awaitingLayout.size > 0;
  for (const edje of awaitingLayout) {
    awaitingLayout.delete(edje);
    for (const [part, content] of edje.swallowed) content.setVisible(edje.shows(part));
  }
  return needed;
}

/** A group whose file is never read: it has whatever parts it is asked for, and runs no programs. */
export class Edje extends SceneObject {
  file: [file: string | null, group: string | null] = [null, null];
  readonly swallowed = new Map<string, SceneObject>();
  readonly texts = new Map<string, string | null>();
  shows = (_part: string): boolean => true;
  readonly themeSignals = new EdjeSignals();

  constructor(canvas: Canvas) {
    super('Edje', canvas);
  }

  swallow(part: string, content: SceneObject): void {
    this.swallowed.get(part)?.leaveContainer();
    content.leaveContainer();
    this.addMember(content);
    this.swallowed.set(part, content);
    if (awaitingLayout.size === 0) later(layOut);
    awaitingLayout.add(this);
  }

  protected override memberLeft(member: SceneObject): void {
    for (const [part, content] of this.swallowed) if (content === member) this.swallowed.delete(part);
  }

  protected override deleteParts(): void {
    for (const member of [...this.members]) member.leaveContainer();
  }
}

function setText(edje: Edje, part: string, text: string | null): boolean {
  edje.texts.set(part, text);
  return true;
}

const stopListening = (edje: Edje, emission: string, source: string, fn: AnyFunction): void =>
  edje.themeSignals.stopListening(emission, source, fn);

export const edjeFunctions: Functions = {
  edje_object_add: (canvas: Canvas) => new Edje(canvas),
  edje_object_file_set(edje: Edje, file, group) {
    edje.file = [file, group];
    return true;
  },
  edje_object_file_get: (edje: Edje) => edje.file,
  edje_object_part_swallow(edje: Edje, part, content: SceneObject) {
    edje.swallow(part, content);
    return true;
  },
  edje_object_part_swallow_get: (edje: Edje, part) => edje.swallowed.get(part) ?? null,
  edje_object_part_unswallow(edje: Edje, content: SceneObject) {
    if (content.smartParent === edje) content.leaveContainer();
  },
  edje_object_part_text_set: setText,
  edje_object_part_text_get: (edje: Edje, part) => edje.texts.get(part) ?? null,
  edje_object_signal_emit: (edje: Edje, emission, source) => edje.themeSignals.send(emission, source),
  edje_object_signal_callback_add: (edje: Edje, emission, source, fn) =>
    edje.themeSignals.listen(edje, emission, source, fn),
  edje_object_signal_callback_del: stopListening,
  edje_object_signal_callback_del_full: stopListening,
};
