import * as check from '../../binding/runtime/checks';
import { callListener, EflError } from '../../binding/runtime/errors';
import { attached, onEnd } from '../../binding/runtime/handles';
import type { SignalSource } from '../core/hooks';
import type { Elm_GLView_Func_Cb, Evas_GL_Context_Version } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { GLView } from '../widgets/glview';
import type { Widget } from '../widgets/widget';

/** The first three are as in native/shims/glview.cc. */
const [INIT, RESIZE, RENDER, DELETE] = [0, 1, 2, 3];

type Func = Elm_GLView_Func_Cb | null;

const hooksOf = /* @__PURE__ */ attached((): { funcs: Func[]; emitRender?: () => void } => ({ funcs: [] }));

function create(parent: Widget, version: Evas_GL_Context_Version): GLView {
  try {
    return c.raw_elm_glview_version_add(parent, version);
  } catch (cause) {
    if (!(cause instanceof EflError && cause.code === 'ERR_EFL_FAILED')) throw cause;
    const remedy = "Set config.accelPreference = 'gl' before opening the window.";
    throw new EflError('ERR_EFL_UNSUPPORTED', `elm_glview_add: this window has no OpenGL. ${remedy}`, {
      cause,
    });
  }
}

export function elm_glview_version_add(parent: Widget, version: Evas_GL_Context_Version): GLView {
  const view = create(parent, version);
  const hooks = hooksOf(view);
  const run = (stage: number): void => {
    const func = hooks.funcs[stage];
    if (func) callListener(func, view);
    if (stage === RENDER) hooks.emitRender?.();
  };
  c.glview_stage_cb_set(view, run);
  onEnd(view, () => run(DELETE));
  return view;
}

export function elm_glview_add(parent: Widget): GLView {
  return elm_glview_version_add(parent, c.EVAS_GL_GLES_2_X);
}

function setFunc(site: string, stage: number, obj: GLView, func: Func): void {
  check.handle(obj, ClassId.GLView, site, 'obj');
  hooksOf(obj).funcs[stage] = func == null ? null : check.callback(func, site, 'func');
}

export function elm_glview_init_func_set(obj: GLView, func: Func): void {
  setFunc('elm_glview_init_func_set', INIT, obj, func);
}

export function elm_glview_resize_func_set(obj: GLView, func: Func): void {
  setFunc('elm_glview_resize_func_set', RESIZE, obj, func);
}

/** `func` draws with `obj.draw`. */
export function elm_glview_render_func_set(obj: GLView, func: Func): void {
  setFunc('elm_glview_render_func_set', RENDER, obj, func);
}

export function elm_glview_del_func_set(obj: GLView, func: Func): void {
  setFunc('elm_glview_del_func_set', DELETE, obj, func);
}

export const glViewSignal: SignalSource<GLView> = (view, emit) => {
  hooksOf(view).emitRender = emit;
  c.elm_glview_changed_set(view);
  return () => void (hooksOf(view).emitRender = undefined);
};
