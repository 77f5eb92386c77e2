// What the C programs share: the window, the clocks and the report.
#pragma once

#include <Elementary.h>
#include <stdio.h>
#include <time.h>

enum { WIDTH = 360, HEIGHT = 640 };

// Starts Elementary with the same savings as node-efl makes, and opens a window.
static inline Evas_Object* open_window(void) {
  static char* argv[] = {"bench", NULL};
  ecore_app_no_system_modules();
  efreet_cache_disable();
  elm_init(1, argv);
  Evas_Object* win = elm_win_util_standard_add("bench", "Bench");
  // With no window manager, no other kind of window is drawn.
  ecore_evas_override_set(ecore_evas_ecore_evas_get(evas_object_evas_get(win)), EINA_TRUE);
  evas_object_resize(win, WIDTH, HEIGHT);
  return win;
}

static inline Evas_Object* fill_window(Evas_Object* win, Evas_Object* content) {
  evas_object_size_hint_weight_set(content, EVAS_HINT_EXPAND, EVAS_HINT_EXPAND);
  elm_win_resize_object_add(win, content);
  evas_object_show(content);
  return content;
}

static inline double ms_on(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

// In MB.
static inline double memory(const char* field) {
  char line[256];
  double kb = 0;
  FILE* status = fopen("/proc/self/status", "r");
  while (fgets(line, sizeof line, status)) {
    if (strncmp(line, field, strlen(field)) == 0) kb = atof(line + strlen(field) + 1);
  }
  fclose(status);
  return kb / 1024;
}
