// Adds a few of each kind of widget function to the stand-in for libefl-extension. Its numbers differ from
// the builtin widgets' on purpose, and it aborts on what the real one would read after freeing.
#include "../extension/test-library.c"

typedef struct {
  double value;
  int color[4];
  Eina_List *items;
  Eina_Bool opened;
} State;

typedef struct {
  State *owner;
  const char *text;
} Item;

static State *state_of(Evas_Object *object) { return evas_object_data_get(object, "state"); }

static Evas_Object *with_state(Evas_Object *object) {
  evas_object_data_set(object, "state", calloc(1, sizeof(State)));
  return object;
}

static int surface;

void *eext_circle_surface_naviframe_add(Evas_Object *naviframe) { return &surface; }
void *eext_circle_surface_layout_add(Evas_Object *layout) { return NULL; }
void eext_circle_surface_del(void *given) { if (given != &surface) abort(); }

static void hide(void *data, Evas_Object *object, void *info) { evas_object_hide(object); }

Evas_Object *eext_circle_object_add(Evas_Object *parent, void *given) {
  Evas_Object *circle = with_state(elm_image_add(parent));
  if (given) evas_object_smart_callback_add(circle, "rotary,deactivated", hide, NULL);
  evas_object_name_set(circle, given == &surface ? "on a surface" : "alone");
  return circle;
}

static Eina_Bool turn_slider(void *data, Evas_Object *slider, void *info) {
  state_of(slider)->value += 100;
  evas_object_smart_callback_call(slider, "value,changed", NULL);
  return EINA_TRUE;
}

Evas_Object *eext_circle_object_slider_add(Evas_Object *parent, void *given) {
  Evas_Object *slider = eext_circle_object_add(parent, given);
  eext_rotary_object_event_callback_add(slider, turn_slider, NULL);
  return slider;
}

Evas_Object *eext_circle_object_spinner_add(Evas_Object *spinner, void *given) { return eext_circle_object_add(spinner, given); }
void eext_circle_object_value_set(Evas_Object *circle, double value) { state_of(circle)->value = value; }
double eext_circle_object_value_get(Evas_Object *circle) { return state_of(circle)->value; }

void eext_circle_object_item_color_set(Evas_Object *circle, const char *arc, int r, int g, int b, int a) {
  memcpy(state_of(circle)->color, (int[]){r, g, b, a + strlen(arc)}, sizeof(int[4]));
}

void eext_circle_object_item_color_get(Evas_Object *circle, const char *arc, int *r, int *g, int *b, int *a) {
  const int *color = state_of(circle)->color;
  *r = color[0], *g = color[1], *b = color[2], *a = color[3];
}

static Eina_Bool select_last(void *owner, Evas_Object *selector, void *info) {
  evas_object_smart_callback_call(owner, "item,selected", eina_list_last_data_get(state_of(owner)->items));
  return EINA_TRUE;
}

Evas_Object *eext_rotary_selector_add(Evas_Object *parent) {
  Evas_Object *selector = with_state(elm_layout_add(parent));
  eext_rotary_object_event_callback_add(selector, select_last, selector);
  return selector;
}

Item *eext_rotary_selector_item_append(Evas_Object *selector) {
  Item *item = calloc(1, sizeof *item);
  item->owner = state_of(selector);
  item->owner->items = eina_list_append(item->owner->items, item);
  return item;
}

void eext_rotary_selector_item_del(Item *item) {
  item->owner->items = eina_list_remove(item->owner->items, item);
  item->owner = NULL;
}

void eext_rotary_selector_items_clear(Evas_Object *selector) {
  while (state_of(selector)->items) eext_rotary_selector_item_del(eina_list_data_get(state_of(selector)->items));
}

const Eina_List *eext_rotary_selector_items_get(Evas_Object *selector) { return state_of(selector)->items; }
void eext_rotary_selector_item_part_text_set(Item *item, const char *part, const char *text) { item->text = eina_stringshare_add(text); }

const char *eext_rotary_selector_item_part_text_get(Item *item, const char *part) {
  if (!item->owner) abort();
  return item->text;
}

Evas_Object *eext_more_option_add(Evas_Object *parent) {
  Evas_Object *more = with_state(elm_layout_add(parent));
  Evas_Object *selector = elm_layout_add(more);
  evas_object_show(selector);
  evas_object_data_set(more, "selector", selector);
  eext_rotary_object_event_callback_add(selector, select_last, more);
  return more;
}

Item *eext_more_option_item_append(Evas_Object *more) { return eext_rotary_selector_item_append(more); }
Eina_Bool eext_more_option_opened_get(Evas_Object *more) { return state_of(more)->opened; }

void eext_more_option_opened_set(Evas_Object *more, Eina_Bool opened) {
  state_of(more)->opened = opened;
  evas_object_smart_callback_call(more, opened ? "more,option,opened" : "more,option,closed", NULL);
  eext_rotary_object_event_activated_set(evas_object_data_get(more, "selector"), opened);
}

#ifdef FLOATING_BUTTON
Evas_Object *eext_floatingbutton_add(Evas_Object *parent) { return elm_layout_add(parent); }
int eext_floatingbutton_pos_get(Evas_Object *button) { return 0; }
#endif
