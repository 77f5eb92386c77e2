// `cases NAME SIZE` runs one case and prints its figures. node/cases.ts and python/cases.py do the same work.
#include "harness.h"

enum { BATCHES = 9, SCROLL_STEPS = 100, MOVES = 200000 };

static Evas_Object* win;
static Evas* canvas;
static int size;
static double start_time, start_cpu, start_memory;

static void begin(void) {
  start_memory = memory("VmRSS");
  start_cpu = ms_on(CLOCK_PROCESS_CPUTIME_ID);
  start_time = ms_on(CLOCK_MONOTONIC);
}

static void finish(void) {
  const double time = ms_on(CLOCK_MONOTONIC) - start_time, cpu = ms_on(CLOCK_PROCESS_CPUTIME_ID) - start_cpu;
  printf("{\"time\":%f,\"cpu\":%f,\"growth\":%f,\"rate\":%f}\n", time, cpu, memory("VmHWM") - start_memory,
         (MOVES / size) * 1e3 / time);
}

// A case waits by running the loop until a callback has called `resume`.
static void resume(void) { ecore_main_loop_quit(); }
static void resume_on_frame(void* data, Evas* e, void* info) { resume(); }
static void resume_on_signal(void* data, Evas_Object* object, void* info) { resume(); }

static void next_frame(void) {
  evas_event_callback_add(canvas, EVAS_CALLBACK_RENDER_POST, resume_on_frame, NULL);
  ecore_main_loop_begin();
  evas_event_callback_del(canvas, EVAS_CALLBACK_RENDER_POST, resume_on_frame);
}

static int ascending(const void* a, const void* b) { return (*(double*)a > *(double*)b) - (*(double*)a < *(double*)b); }

// A macro, so that the loop makes no call but the one that is measured.
#define TIME_CALLS(statement)                                  \
  double ns[BATCHES];                                          \
  for (int batch = 0; batch < BATCHES; batch++) {              \
    const double start = ms_on(CLOCK_MONOTONIC);               \
    for (int i = 0; i < size; i++) statement;                  \
    ns[batch] = (ms_on(CLOCK_MONOTONIC) - start) * 1e6 / size; \
  }                                                            \
  qsort(ns, BATCHES, sizeof *ns, ascending);                   \
  printf("{\"call\":%f}\n", ns[BATCHES / 2])

static Evas_Object* shown(Evas_Object* object) {
  evas_object_show(object);
  return object;
}

static Evas_Object* square(void) {
  Evas_Object* object = evas_object_rectangle_add(canvas);
  evas_object_resize(object, 8, 8);
  return shown(object);
}

static void visible(void) {
  Evas_Object* object = square();
  TIME_CALLS(evas_object_visible_get(object));
}

static void move(void) {
  Evas_Object* object = square();
  TIME_CALLS(evas_object_move(object, i & 255, 10));
}

static void text(void) {
  static const char* texts[] = {"Good morning", "Good evening"};
  Evas_Object* label = shown(elm_label_add(win));
  TIME_CALLS(elm_object_text_set(label, texts[i & 1]));
}

static int clicks;
static void count_click(void* data, Evas_Object* object, void* info) { clicks++; }

static void clicked(void) {
  Evas_Object* button = shown(elm_button_add(win));
  evas_object_smart_callback_add(button, "clicked", count_click, NULL);
  TIME_CALLS(evas_object_smart_callback_call(button, "clicked", NULL));
  if (clicks != size * BATCHES) abort();
}

static void build_and_delete(int count, Eina_Bool freezes) {
  Evas_Object* box = shown(elm_box_add(win));
  for (int i = 0; i < count; i++) {
    char label[32];
    snprintf(label, sizeof label, "Button %d", i);
    Evas_Object* button = elm_button_add(box);
    elm_object_text_set(button, label);
    evas_object_show(button);
    evas_object_smart_callback_add(button, "clicked", count_click, NULL);
    elm_box_pack_end(box, button);
  }
  if (freezes) evas_event_freeze(canvas);
  evas_object_del(box);
  if (freezes) evas_event_thaw(canvas);
  // Evas frees objects as it draws.
  evas_damage_rectangle_add(canvas, 0, 0, 1, 1);
  next_frame();
}

static void time_widgets(Eina_Bool freezes) {
  build_and_delete(1, freezes);
  begin();
  build_and_delete(size, freezes);
  finish();
}

static void widgets(void) { time_widgets(EINA_FALSE); }

// As node-efl does by itself around a large deletion.
static void frozen(void) { time_widgets(EINA_TRUE); }

static void push_page(Evas_Object* nav, int number) {
  char title[32];
  snprintf(title, sizeof title, "Page %d", number);
  Evas_Object* label = elm_label_add(nav);
  elm_object_text_set(label, title);
  elm_naviframe_item_push(nav, title, NULL, NULL, shown(label), NULL);
  // A slide would last 0.2 s in any language.
  edje_object_animation_set(evas_object_smart_parent_get(label), EINA_FALSE);
}

static void pages(void) {
  Evas_Object* nav = fill_window(win, elm_naviframe_add(win));
  evas_object_smart_callback_add(nav, "transition,finished", resume_on_signal, NULL);
  push_page(nav, 0);
  next_frame();
  begin();
  for (int i = 1; i <= size; i++) {
    push_page(nav, i);
    ecore_main_loop_begin();
  }
  for (int i = 1; i <= size; i++) {
    elm_naviframe_item_pop(nav);
    ecore_main_loop_begin();
  }
  finish();
}

static Eina_Bool last_row_drawn;

static char* row_text(void* data, Evas_Object* list, const char* part) {
  char label[32];
  snprintf(label, sizeof label, "Row %d", (int)(intptr_t)data);
  last_row_drawn |= (intptr_t)data == size - 1;
  return strdup(label);
}

static void genlist(void) {
  Evas_Object* list = fill_window(win, elm_genlist_add(win));
  elm_genlist_homogeneous_set(list, EINA_TRUE);
  elm_genlist_mode_set(list, ELM_LIST_COMPRESS);
  Elm_Genlist_Item_Class* style = elm_genlist_item_class_new();
  style->item_style = "default";
  style->func.text_get = row_text;
  next_frame();
  begin();
  for (intptr_t i = 0; i < size; i++) elm_genlist_item_append(list, style, (void*)i, NULL, ELM_GENLIST_ITEM_NONE, NULL, NULL);
  elm_genlist_item_show(elm_genlist_last_item_get(list), ELM_GENLIST_ITEM_SCROLLTO_IN);
  while (!last_row_drawn) next_frame();
  for (int step = 0; step < SCROLL_STEPS; step++) {
    elm_scroller_region_show(list, 0, step * (size / 10), WIDTH, HEIGHT);
    evas_damage_rectangle_add(canvas, 0, 0, 1, 1);
    next_frame();
  }
  finish();
}

static int steps, frames;

static Eina_Bool move_all(void* data) {
  Evas_Object** squares = data;
  if (steps > frames) return ECORE_CALLBACK_RENEW;
  steps++;
  for (int i = 0; i < size; i++) evas_object_move(squares[i], (i * 7 + steps) % WIDTH, (i * 13 + steps) % HEIGHT);
  return ECORE_CALLBACK_RENEW;
}

static void count_frame(void* data, Evas* e, void* info) {
  if (++frames == MOVES / size) resume();
}

static void animate(void) {
  begin();
  const double memory_before = start_memory;
  Evas_Object** squares = calloc(size, sizeof *squares);
  for (int i = 0; i < size; i++) squares[i] = square();
  next_frame();
  ecore_animator_add(move_all, squares);
  begin();
  start_memory = memory_before;
  evas_event_callback_add(canvas, EVAS_CALLBACK_RENDER_POST, count_frame, NULL);
  ecore_main_loop_begin();
  finish();
}

static const struct {
  const char* name;
  void (*run)(void);
} cases[] = {{"visible", visible}, {"move", move},   {"text", text},       {"signal", clicked},
             {"widgets", widgets}, {"pages", pages}, {"genlist", genlist}, {"animate", animate},
             {"frozen", frozen}};

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  size = atoi(argv[2]);
  win = open_window();
  canvas = evas_object_evas_get(win);
  // At 60 frames a second, every language would mostly wait.
  ecore_animator_frametime_set(0.001);
  evas_object_show(win);
  next_frame();
  for (size_t index = 0; index < EINA_C_ARRAY_LENGTH(cases); index++) {
    if (strcmp(cases[index].name, argv[1]) == 0) cases[index].run();
  }
  fflush(stdout);
  _exit(0);
}
