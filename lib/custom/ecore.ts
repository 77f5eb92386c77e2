import * as check from '../../binding/runtime/checks';
import { type Handle, isLive, release } from '../../binding/runtime/handles';
import type * as C from '../generated/c-types';
import type {
  Animator,
  EcoreEventHandler,
  EcoreIdleEnterer,
  EcoreIdleExiter,
  EcoreIdler,
  EcoreJob,
  EcoreTimer,
} from '../generated/classes';
import * as c from '../generated/functions';

/** Returns `ECORE_CALLBACK_RENEW` to be called again. Anything else, or an exception, ends the task. */
type Step = () => boolean | void;

/** Ecore frees a task without notice when its callback returns false, so the wrapper ends just before. */
function startTask<Task extends Handle, Args extends unknown[]>(
  site: string,
  add: (step: (...args: Args) => boolean) => Task,
  func: (...args: Args) => unknown,
  isLast: (...args: Args) => boolean = () => false,
): Task {
  check.callback(func, site, 'func');
  const task: Task = add((...args) => {
    let again = false;
    try {
      again = func(...args) === true && !isLast(...args);
      // Cancelling a task that has deleted itself would make Ecore count it twice.
      return again || !isLive(task);
    } finally {
      if (!again) release(task);
    }
  });
  return task;
}

export function ecore_job_add(func: () => void): EcoreJob {
  return startTask('ecore_job_add', c.raw_ecore_job_add, func, () => true);
}

export function ecore_timer_add(interval: number, func: Step): EcoreTimer {
  return startTask('ecore_timer_add', (step) => c.raw_ecore_timer_add(interval, step), func);
}

export function ecore_timer_loop_add(interval: number, func: Step): EcoreTimer {
  return startTask('ecore_timer_loop_add', (step) => c.raw_ecore_timer_loop_add(interval, step), func);
}

export function ecore_idler_add(func: Step): EcoreIdler {
  return startTask('ecore_idler_add', c.raw_ecore_idler_add, func);
}

export function ecore_idle_enterer_add(func: Step): EcoreIdleEnterer {
  return startTask('ecore_idle_enterer_add', c.raw_ecore_idle_enterer_add, func);
}

export function ecore_idle_enterer_before_add(func: Step): EcoreIdleEnterer {
  return startTask('ecore_idle_enterer_before_add', c.raw_ecore_idle_enterer_before_add, func);
}

export function ecore_idle_exiter_add(func: Step): EcoreIdleExiter {
  return startTask('ecore_idle_exiter_add', c.raw_ecore_idle_exiter_add, func);
}

export function ecore_animator_add(func: Step): Animator {
  return startTask('ecore_animator_add', c.raw_ecore_animator_add, func);
}

export function ecore_animator_timeline_add(
  runtime: number,
  func: (pos: number) => boolean | void,
): Animator {
  const add = (step: C.Ecore_Timeline_Cb) => c.raw_ecore_animator_timeline_add(runtime, step);
  return startTask('ecore_animator_timeline_add', add, func, (pos) => pos === 1);
}

interface InputEvents {
  [c.ECORE_EVENT_KEY_DOWN]: C.Ecore_Event_Key;
  [c.ECORE_EVENT_KEY_UP]: C.Ecore_Event_Key;
  [c.ECORE_EVENT_MOUSE_BUTTON_DOWN]: C.Ecore_Event_Mouse_Button;
  [c.ECORE_EVENT_MOUSE_BUTTON_UP]: C.Ecore_Event_Mouse_Button;
  [c.ECORE_EVENT_MOUSE_MOVE]: C.Ecore_Event_Mouse_Move;
  [c.ECORE_EVENT_MOUSE_WHEEL]: C.Ecore_Event_Mouse_Wheel;
}

/** `ECORE_CALLBACK_DONE` keeps the event from the handlers that were added later. */
export function ecore_event_handler_add<Type extends C.Ecore_Input_Event_Type>(
  type: Type,
  func: (type: Type, event: InputEvents[Type]) => boolean | void,
): EcoreEventHandler {
  check.callback(func, 'ecore_event_handler_add', 'func');
  return c.raw_ecore_event_handler_add(
    type,
    (key, button, move, wheel) => func(type, (key ?? button ?? move ?? wheel) as InputEvents[Type]) !== false,
  );
}
