import { reclass } from '../../binding/runtime/handles';
import { floatOver } from '../extension/circle/float';
import { ClassId } from '../generated/class-ids';
import type { FloatingButton, Widget } from '../generated/classes';
import * as c from '../generated/functions';

export function eext_floatingbutton_add(parent: Widget): FloatingButton {
  const button = c.raw_eext_floatingbutton_add(parent);
  reclass(button, ClassId.FloatingButton);
  floatOver(button, parent, parent);
  return button as FloatingButton;
}
