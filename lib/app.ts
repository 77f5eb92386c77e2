import { EventEmitter } from 'node:events';
import { openWindows } from './custom/window';
import type { Window } from './widgets/window';

export interface AppEvents {
  /** The process is ending: the last chance for synchronous clean-up. Sent once. */
  terminate: [];
}

/** The application as a whole. There is one, `app`. */
export class App extends EventEmitter<AppEvents> {
  constructor() {
    super();
    const onFirstListener = (name: string | symbol): void => {
      if (name !== 'terminate') return;
      (this as EventEmitter).off('newListener', onFirstListener);
      process.once('exit', () => this.emit('terminate'));
    };
    (this as EventEmitter).on('newListener', onFirstListener);
  }

  /** The open windows, oldest first. */
  get windows(): Window[] {
    return [...openWindows];
  }

  /** Deletes every window. The process then ends by itself, unless Node has other work. */
  quit(): void {
    for (const window of this.windows) window.delete();
  }
}

export const app = new App();
