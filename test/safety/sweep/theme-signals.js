// The signals by which a theme tells its widget what the user does. A program can send them too, in any order.
import { Edje } from 'node-efl';
import * as c from 'node-efl/c';
import { topLevel } from './specimens.js';

const SIGNALS_A_STEP = 8;
const MOST_TARGETS = 40;

const named = (prefix, source, names) => names.split(/\s+/).map((name) => [prefix + name, source]);
const DRAGS = 'drag drag,start drag,stop drag,step drag,page drag,set';

const SIGNALS = [
  ...named(
    'elm,action,',
    'elm',
    `click click click,double press unpress close dismiss check,on check,off check,toggle radio,toggle hide,finished
    show,finished popped,finished pushed,finished title,clicked title,transition,finished selected stop stopyear
    increment,start increment,stop increment,startyear decrement,start decrement,stop decrement,startyear entry,toggle
    up,start up,stop down,start down,stop expand contract expand,toggle activate inactivate open panel,toggle up down left
    right down,left down,center down,right down,drag_button move,drag_button up,drag_button`,
  ),
  ...named(
    'elm,',
    'elm',
    `anim,done deleted end hbar,press hbar,unpress vbar,press vbar,unpress looping,up,done looping,down,done
    looping,left,done looping,right,done popup,show popup,hide popup,hide,done mouse,in mouse,out state,slide,end
    state,icon_set,done state,label_set,done state,mode,passive,finished`,
  ),
  ...named('', 'elm', `reload load size,eval mouse,clicked,1 ${DRAGS}`),
  ...named('', 'elm.dragable.hbar', DRAGS),
  ...named('', 'elm.dragable.vbar', DRAGS),
  ...named(
    '',
    'elm.text',
    `anchor,mouse,clicked,1,link anchor,mouse,down,1,link anchor,mouse,up,1,link anchor,mouse,in,link anchor,mouse,out,link
    cursor,changed cursor,changed,manual entry,changed entry,changed,user entry,copy,notify entry,cut,notify
    entry,key,enter entry,key,escape entry,paste,request,1 entry,paste,request,3 entry,undo,request entry,redo,request
    entry,selection,all,request entry,selection,none,request mouse,clicked,1 mouse,down,1 mouse,down,1,double
    mouse,down,1,triple preedit,changed selection,start selection,changed selection,cleared`,
  ),
];

export const edjesIn = (object) => [
  ...(object instanceof Edje ? [object] : []),
  ...c.evas_object_smart_members_get(object).flatMap(edjesIn),
];

/** Few of the signals mean anything to any one object, so many objects get each. */
export function sendThemeSignals(world) {
  const { random, window } = world;
  const edjes = topLevel(window.canvas).flatMap(edjesIn);
  for (let count = 0; count < SIGNALS_A_STEP; count++) {
    const [signal, source] = random.pick(SIGNALS);
    const targets = random.shuffled(edjes).slice(0, 1 + random.below(Math.min(edjes.length, MOST_TARGETS)));
    world.journal.step(`# signal ${signal} from ${source} to ${targets.length} parts`);
    for (const edje of targets) if (!edje.deleted) c.edje_object_signal_emit(edje, signal, source);
  }
  if (!random.chance(0.5)) return;
  world.journal.step('# deliver the signals');
  c.edje_message_signal_process();
}
