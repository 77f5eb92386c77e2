import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { GLViewBase } from '../generated/classes/glview';
import * as c from '../generated/functions';

/**
 * An area that a fragment shader paints. Its window needs OpenGL: set `config.accelPreference = 'gl'` first.
 *
 * @example
 * const view = new GLView(parent);
 * const shader = `precision mediump float; varying vec2 uv; uniform float blue;
 *   void main() { gl_FragColor = vec4(uv, blue, 1.0); }`;
 * view.on('render', () => view.draw(shader, { blue: 0.5 }));
 */
export class GLView extends GLViewBase {
  /**
   * Fills the view, from a `render` listener. `shader` is GLSL ES 1.00, and gets `varying vec2 uv`, which
   * runs from 0 at the bottom left to 1. Each uniform is a `float` or a `vec2` to `vec4`.
   */
  draw(shader: string, uniforms: Readonly<Record<string, number | readonly number[]>> = {}): void {
    const site = 'GLView.draw';
    check.record(uniforms, site, 'uniforms');
    const vectors = Object.entries(uniforms).map(([name, value]) => [name, [value].flat()] as const);
    for (const [name, { length }] of vectors)
      if (length < 1 || length > 4) check.outOfRange(length, '1 to 4 numbers', site, name);
    if (!c.glview_is_rendering(this))
      throw new EflError('ERR_EFL_INVALID_STATE', `${site}: call it from a 'render' listener`);

    const complaint = c.glview_shader_use(this, shader);
    if (complaint !== null) throw new EflError('ERR_EFL_LOAD', `${site}: ${complaint.trim()}`);
    for (const [name, values] of vectors) c.glview_uniform_set(this, name, values);
    c.glview_fill(this);
  }
}
