// From inside each callback that a scene provokes, does each thing in reentry/actions.js.
// A run plays a fixed sample. REENTRY_SHARE=1 plays every case, and REENTRY_ONLY those that match a pattern.
import { expect } from 'chai';
import { loadDescription } from '../support/source.js';
import { CALLBACK_SCENES } from './reentry/callback-scenes.js';
import { MODE_SCENES } from './reentry/mode-scenes.js';
import { PROVOKED_SCENES } from './reentry/provoked-scenes.js';
import { playScenes } from './reentry/runner.js';
import { CANVAS_OBJECTS } from './reentry/widget-scenes.js';
import { WIDGET_NAMES } from './widget-classes.js';

const { REENTRY_SHARE, REENTRY_ONLY: only } = process.env;
const share = (usual) => Number(REENTRY_SHARE ?? usual);

/** The callback types that no scene reaches, and why. */
const WITHOUT_SCENE = {
  'resolves a promise, and runs no code of the program':
    'Testing_Idle_Cb System_Detent_Cb Drag_End_Cb Drop_Taken_Cb',
  'needs a second X client or a real pointer: test/system closes a window during a drag':
    'Elm_Drag_State Elm_Drag_Accept Drag_Icon_Cb Drop_Event_Cb',
  'needs OpenGL: test/system deletes a view while it renders': 'Elm_GLView_Func_Cb GLView_Stage_Cb',
  'needs a session bus, and concerns no object': 'Elm_Sys_Notify_Send_Cb',
  'needs a rotary device or an X server, and concerns no object': 'Readable_Cb Wheel_Watch_Cb Ecore_Input_Cb',
  'needs the screen reader': 'Elm_Access_Action_Cb Elm_Access_Activate_Cb',
};

/** The types behind the signals of the widget scenes. */
const SIGNAL_TYPES = /^(Evas_Smart|Evas_Object_Event|Evas_Canvas_Event|Gesture_\w+)_Cb$/;

describe('re-entrancy', function () {
  this.timeout(0);

  it('has a scene, or a reason for none, for each callback type', async () => {
    const types = [...(await loadDescription()).callbacks.keys()];
    const inScenes = Object.values(CALLBACK_SCENES).flatMap(({ covers }) => covers);
    const excused = Object.values(WITHOUT_SCENE).flatMap((names) => names.split(' '));
    const named = new Set([...inScenes, ...excused, ...types.filter((type) => SIGNAL_TYPES.test(type))]);
    expect([...named]).to.have.members(types);
  });

  it('survives whatever a callback does', async () => {
    const scenes = Object.keys(CALLBACK_SCENES);
    const { problems, points, reached } = await playScenes(scenes, { share: share(0.08), only });
    expect(problems).to.deep.equal([]);
    expect(
      scenes.filter((name) => points[name].length === 0),
      'scenes that call nothing',
    ).to.deep.equal([]);
    if (!only) expect(reached.length).to.be.above(scenes.length);
  });

  it("survives a change to an overflowing toolbar's item as the focus comes back", async () => {
    const only = 'show changes the item';
    const { problems, reached } = await playScenes(['Toolbar, overflowing'], { only });
    expect({ problems, reached }).to.deep.equal({ problems: [], reached: [`Toolbar, overflowing: ${only}`] });
  });

  it('survives whatever a listener does', async () => {
    const scenes = [...WIDGET_NAMES, 'Canvas', 'Rectangle', ...Object.keys(PROVOKED_SCENES)];
    // Their rehearsals alone would make the sample half as long again.
    if (REENTRY_SHARE || only) scenes.push(...CANVAS_OBJECTS, ...Object.keys(MODE_SCENES));
    const { problems, points, reached } = await playScenes(scenes, { share: share(0.012), only });
    expect(problems).to.deep.equal([]);
    expect(
      scenes.filter((name) => points[name].length === 0),
      'scenes that send nothing',
    ).to.deep.equal([]);
    if (!only) expect(reached.length).to.be.above(scenes.length);
  });
});
