// Draws a GLView with one fragment shader. Raw OpenGL takes pointers, so JavaScript gets no more than this.
#include <string>

#include "shim.h"

namespace {

using StageCallback = void (*)(void* data, int stage);

// As in lib/custom/glview.ts.
enum Stage { kInit, kResize, kRender };

constexpr char kStateKey[] = "node-efl/glview";
constexpr char kVertexShader[] =
    "attribute vec2 corner; varying vec2 uv;"
    "void main() { uv = corner * 0.5 + 0.5; gl_Position = vec4(corner, 0.0, 1.0); }";

struct State {
  StageCallback callback;
  void* data;
  bool rendering = false;
  GLuint program = 0;
  std::string source{};
  char complaint[1024] = "";
};

State& stateOf(Evas_Object* view) { return *static_cast<State*>(evas_object_data_get(view, kStateKey)); }

void letGo(void* view) {
  evas_object_unref(static_cast<Evas_Object*>(view));
  efl_unref(static_cast<Eo*>(view));
}

template <Stage stage>
void report(Evas_Object* view) {
  // EFL goes on using the view, so a listener's delete has to wait.
  evas_object_ref(efl_ref(view));
  ecore_job_add(letGo, view);
  State& state = stateOf(view);
  state.rendering = stage == kRender;
  state.callback(state.data, stage);
  state.rendering = false;
}

void attachShader(Evas_GL_API* gl, State& state, GLenum kind, const char* source) {
  const GLuint shader = gl->glCreateShader(kind);
  gl->glShaderSource(shader, 1, &source, nullptr);
  gl->glCompileShader(shader);
  GLint compiled = GL_FALSE;
  gl->glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  if (!compiled) gl->glGetShaderInfoLog(shader, sizeof state.complaint, nullptr, state.complaint);
  gl->glAttachShader(state.program, shader);
  gl->glDeleteShader(shader);
}

void build(Evas_GL_API* gl, State& state) {
  gl->glDeleteProgram(state.program);
  state.program = gl->glCreateProgram();
  state.complaint[0] = '\0';
  attachShader(gl, state, GL_VERTEX_SHADER, kVertexShader);
  attachShader(gl, state, GL_FRAGMENT_SHADER, state.source.c_str());
  gl->glBindAttribLocation(state.program, 0, "corner");
  gl->glLinkProgram(state.program);
  GLint linked = GL_FALSE;
  gl->glGetProgramiv(state.program, GL_LINK_STATUS, &linked);
  if (!linked && !state.complaint[0]) gl->glGetProgramInfoLog(state.program, sizeof state.complaint, nullptr, state.complaint);
}

}  // namespace

SHIM void shim_glview_stage_cb_set(Evas_Object* view, StageCallback callback, void* data) {
  auto* state = new State{callback, data};
  evas_object_data_set(view, kStateKey, state);
  const auto onFree = [](void* freed, Evas*, Evas_Object*, void*) { delete static_cast<State*>(freed); };
  evas_object_event_callback_add(view, EVAS_CALLBACK_FREE, onFree, state);
  elm_glview_init_func_set(view, report<kInit>);
  elm_glview_resize_func_set(view, report<kResize>);
  elm_glview_render_func_set(view, report<kRender>);
}

SHIM Eina_Bool shim_glview_is_rendering(Evas_Object* view) { return stateOf(view).rendering; }

SHIM const char* shim_glview_shader_use(Evas_Object* view, const char* source) {
  Evas_GL_API* gl = elm_glview_gl_api_get(view);
  State& state = stateOf(view);
  if (!state.program || state.source != source) {
    state.source = source;
    build(gl, state);
  }
  if (state.complaint[0]) return state.complaint;
  gl->glUseProgram(state.program);
  return nullptr;
}

SHIM void shim_glview_uniform_set(Evas_Object* view, const char* name, const float* values, int count) {
  Evas_GL_API* gl = elm_glview_gl_api_get(view);
  const decltype(gl->glUniform1fv) setters[] = {gl->glUniform1fv, gl->glUniform2fv, gl->glUniform3fv, gl->glUniform4fv};
  if (count >= 1 && count <= 4) setters[count - 1](gl->glGetUniformLocation(stateOf(view).program, name), 1, values);
}

SHIM void shim_glview_fill(Evas_Object* view) {
  static constexpr GLfloat kCorners[] = {-1, -1, 1, -1, -1, 1, 1, 1};
  Evas_GL_API* gl = elm_glview_gl_api_get(view);
  int width = 0;
  int height = 0;
  elm_glview_size_get(view, &width, &height);
  gl->glViewport(0, 0, width, height);
  gl->glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, kCorners);
  gl->glEnableVertexAttribArray(0);
  gl->glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}
