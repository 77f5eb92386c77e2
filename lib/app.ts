import { EventEmitter } from 'node:events';
import { elm_exit } from './custom/application';
import { openWindows } from './custom/window';
import type { Window } from './widgets/window';

export interface AppEvents {
  /**
   * The process is ending: its last window closed, or it exits, fails, loses its display or gets SIGINT,
   * SIGTERM or SIGHUP with no listener of its own. Sent once, for synchronous clean-up.
   */
  terminate: [];
}

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function beforeProcessEnds(action: () => void): void {
  process.once('exit', action);
  for (const signal of ENDING_SIGNALS) {
    const onSignal = (): void => {
      // A program that listens for the signal has taken over the decision to end.
      if (process.listenerCount(signal) > 1) return;
      process.off('exit', action).off(signal, onSignal);
      try {
        action();
      } finally {
        process.kill(process.pid, signal);
      }
    };
    process.prependListener(signal, onSignal);
  }
}

/** The application as a whole. There is one, `app`. */
export class App extends EventEmitter<AppEvents> {
  constructor() {
    super();
    // The process's signals are left alone until someone asks for this event.
    const onFirstListener = (name: string | symbol): void => {
      if (name !== 'terminate') return;
      (this as EventEmitter).off('newListener', onFirstListener);
      beforeProcessEnds(() => this.emit('terminate'));
    };
    (this as EventEmitter).on('newListener', onFirstListener);
  }

  /** The open windows, oldest first. */
  get windows(): Window[] {
    return [...openWindows];
  }

  /** Deletes every window. The process then ends by itself, unless Node has other work. */
  quit(): void {
    elm_exit();
  }
}

export const app = new App();
