// A small app, which prints a line at its first frame and then idles.
#include "harness.h"

static void on_frame(void* data, Evas* canvas, void* info) {
  evas_event_callback_del(canvas, EVAS_CALLBACK_RENDER_POST, on_frame);
  puts("{}");
  fflush(stdout);
}

static void on_click(void* label, Evas_Object* button, void* info) { elm_object_text_set(label, "Clicked"); }

int main(void) {
  Evas_Object* win = open_window();
  Evas_Object* nav = fill_window(win, elm_naviframe_add(win));
  Evas_Object* box = elm_box_add(nav);
  Evas_Object* label = elm_label_add(box);
  Evas_Object* button = elm_button_add(box);
  elm_object_text_set(label, "Hello");
  elm_object_text_set(button, "Press");
  evas_object_smart_callback_add(button, "clicked", on_click, label);
  elm_box_pack_end(box, label);
  elm_box_pack_end(box, button);
  evas_object_show(label);
  evas_object_show(button);
  elm_naviframe_item_push(nav, "Home", NULL, NULL, box, NULL);
  evas_event_callback_add(evas_object_evas_get(win), EVAS_CALLBACK_RENDER_POST, on_frame, NULL);
  evas_object_show(win);
  elm_run();
}
