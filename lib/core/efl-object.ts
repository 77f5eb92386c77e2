import { EflError } from '../../binding/runtime/errors';
import { isEnding, isLive, onEnd, release } from '../../binding/runtime/handles';
import { assignProps, type Props, refuseCreation } from './construct';
import { Emitter } from './emitter';
import { create, destroy, ownSignals, setUp, shownOnceMade, type SignalTable, signalTypes } from './hooks';

export interface EflObjectSignals {
  /** The object is about to go. Its last signal. */
  del: void;
}

function finish(made: EflObject, type: typeof EflObject, props: object | undefined): void {
  if (Object.getPrototypeOf(made) !== type.prototype) Object.setPrototypeOf(made, type.prototype);
  made[setUp]();
  if (props !== undefined) assignProps(made, props);
  if (type[shownOnceMade] && (props as { visible?: boolean } | undefined)?.visible === undefined) {
    (made as { show?(): void }).show?.();
  }
}

/**
 * Anything that EFL owns. Each native object has one wrapper, which lives as long as it does.
 * Using a deleted one throws `ERR_EFL_DELETED`.
 */
export abstract class EflObject extends Emitter {
  declare readonly [signalTypes]: EflObjectSignals;

  /** @internal */
  static [shownOnceMade] = false;

  protected constructor(parent?: unknown, props?: object) {
    super(0, 0);
    // The C function gives the one wrapper. It becomes `this` for every subclass's constructor.
    const made = new.target[create](parent as never, props as never);
    try {
      finish(made, new.target, props);
    } catch (error) {
      made.delete();
      throw error;
    }
    return made;
  }

  /** @internal */
  static [create](_parent: never, _props: never): EflObject {
    return refuseCreation(this.name);
  }

  /** @internal */
  static [ownSignals](): SignalTable {
    return { del: { connect: (object, emit) => onEnd(object, () => emit()) } };
  }

  get deleted(): boolean {
    return !isLive(this);
  }

  /** Sets several properties, in the order given. */
  set(props: Props<this>): this {
    assignProps(this, props);
    return this;
  }

  /** Deletes the object and all that it owns. Harmless if it is deleted already. */
  delete(): void {
    if (isEnding(this)) return;
    this[destroy]();
    release(this);
  }

  [Symbol.dispose](): void {
    this.delete();
  }

  /** @internal */
  [setUp](): void {}

  /** @internal */
  [destroy](): void {
    throw new EflError(
      'ERR_EFL_INVALID_STATE',
      `${this.constructor.name} is deleted by its owner, not by delete()`,
    );
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `[${this.constructor.name}${this.deleted ? ' (deleted)' : ''}]`;
  }
}
