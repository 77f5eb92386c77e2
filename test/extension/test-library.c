// Stands in for Tizen's libefl-extension.so.0. It has the real one's symbols and its weak spots, and it
// aborts where the real one would read freed memory. Build it with -DKEYS_ONLY for the mobile profile,
// and with -DWAYLAND to take detents as Tizen's Wayland build does.
#include <Ecore_X.h>
#include <Elementary.h>
#include <X11/extensions/XInput2.h>

typedef struct {
  Evas_Object *object;
  int kind;  // The key's type, or the rotary priority.
  Eina_Bool (*func)();
  void *data;
} Entry;

static int walking;

static Entry *entry_new(Evas_Object *object, int kind, void *func, void *data) {
  Entry *entry = malloc(sizeof *entry);
  *entry = (Entry){object, kind, func, data};
  return entry;
}

static void forget_object(void *data, Evas *canvas, Evas_Object *object, void *info) {
  Eina_List **list = data, *at, *next;
  Entry *entry;
  EINA_LIST_FOREACH_SAFE(*list, at, next, entry) {
    if (entry->object == object) *list = eina_list_remove_list(*list, at);
  }
}

static Eina_List *entries_of(Eina_List *list, Evas_Object *object) {
  Eina_List *found = NULL, *at;
  Entry *entry;
  EINA_LIST_FOREACH(list, at, entry) if (entry->object == object) found = eina_list_append(found, entry);
  return found;
}

static Eina_List *keys;
static const char *const KEY_NAMES[] = {"XF86Back", "XF86Menu", "XF86Stop", "XF86Send", "Escape", "Menu"};

// Looks down from `object` through its siblings, and gives the callbacks of the first that has any.
static Eina_List *search_down(Evas_Object *object) {
  for (; object; object = evas_object_below_get(object)) {
    if (!evas_object_visible_get(object)) continue;
    Eina_List *members = efl_isa(object, EFL_CANVAS_GROUP_CLASS) ? evas_object_smart_members_get(object) : NULL;
    Eina_List *found = search_down(eina_list_last_data_get(members));
    eina_list_free(members);
    if (found || (found = entries_of(keys, object))) return found;
  }
  return NULL;
}

static void on_key_up(void *data, Evas *canvas, Evas_Object *grabber, void *info) {
  int type = 0;
  while (strcmp(KEY_NAMES[type], ((Evas_Event_Key_Up *)info)->keyname)) type++;
  Eina_List *due = search_down(evas_object_top_get(canvas));
  Entry *entry;
  walking++;
  EINA_LIST_FREE(due, entry) {
    if (entry->kind == type % 2 && eina_list_data_find(keys, entry)) entry->func(entry->data, entry->object, NULL);
  }
  walking--;
}

void eext_object_event_callback_add(Evas_Object *object, int type, void *func, void *data) {
  Evas *canvas = evas_object_evas_get(object);
  if (!evas_object_name_find(canvas, "grabber")) {
    Evas_Object *grabber = evas_object_rectangle_add(canvas);
    evas_object_name_set(grabber, "grabber");
    evas_object_event_callback_add(grabber, EVAS_CALLBACK_KEY_UP, on_key_up, NULL);
    for (int key = 0; key < 6; key++) (void)!evas_object_key_grab(grabber, KEY_NAMES[key], 0, 0, EINA_FALSE);
  }
  keys = eina_list_append(keys, entry_new(object, type, func, data));
  evas_object_event_callback_add(object, EVAS_CALLBACK_DEL, forget_object, &keys);
}

void *eext_object_event_callback_del(Evas_Object *object, int type, void *func) {
  if (walking) abort();
  Eina_List *at;
  Entry *entry;
  EINA_LIST_REVERSE_FOREACH(keys, at, entry) {
    if (entry->object != object || entry->kind != type || entry->func != func) continue;
    keys = eina_list_remove_list(keys, at);
    return entry->data;
  }
  return NULL;
}

Eina_Bool eext_win_keygrab_set(Evas_Object *window, const char *key) {
  return !strcmp(key, "Only the library knows this key") || elm_win_keygrab_set(window, key, 0, 0, 0, ELM_WIN_KEYGRAB_TOPMOST);
}

Eina_Bool eext_win_keygrab_unset(Evas_Object *window, const char *key) { return elm_win_keygrab_unset(window, key, 0, 0); }

#ifndef KEYS_ONLY
typedef struct {
  int direction;
  unsigned time_stamp;
} Detent;

static Eina_List *handlers, *callbacks;
static Evas_Object *activated;
static int detent_event;

static Eina_Bool on_detent(void *data, int type, void *detent) {
  Eina_List *at;
  Entry *entry;
  walking++;
  EINA_LIST_FOREACH(handlers, at, entry) if (!entry->func(entry->data, detent)) break;
  walking--;
  return ECORE_CALLBACK_PASS_ON;
}

#ifdef WAYLAND
int ECORE_EVENT_DETENT_ROTATE;
#endif

static Eina_Bool on_input(void *data, int type, void *event) {
  Detent *detent = malloc(sizeof *detent);
#ifdef WAYLAND
  *detent = *(Detent *)event;
#else
  const Ecore_X_Event_Generic *generic = event;
  const XIRawEvent *raw = generic->data;
  if (generic->evtype != XI_RawMotion || raw->deviceid != XIAllDevices || !XIMaskIsSet(raw->valuators.mask, 2))
    return free(detent), ECORE_CALLBACK_PASS_ON;
  *detent = (Detent){raw->raw_values[2] < 0, raw->raw_values[1]};
#endif
  ecore_event_add(detent_event, detent, NULL, NULL);
  return ECORE_CALLBACK_PASS_ON;
}

Eina_Bool eext_rotary_event_handler_add(void *func, void *data) {
  if (!detent_event) {
#ifdef WAYLAND
    ecore_event_handler_add(ECORE_EVENT_DETENT_ROTATE = ecore_event_type_new(), on_input, NULL);
#else
    if (!ecore_x_display_get()) abort();
    ecore_event_handler_add(ECORE_X_EVENT_GENERIC, on_input, NULL);
#endif
    ecore_event_handler_add(detent_event = ecore_event_type_new(), on_detent, NULL);
  }
  handlers = eina_list_append(handlers, entry_new(NULL, 0, func, data));
  return EINA_TRUE;
}

// The real ones mistake one of our callbacks for another, and then may never deliver again.
void *eext_rotary_event_handler_del(void *func) { abort(); }
void *eext_rotary_object_event_callback_del(Evas_Object *object, void *func) { abort(); }

static Eina_Bool deliver_to_objects(void *data, Detent *detent) {
  if (!activated || !evas_object_visible_get(activated) || !evas_focus_state_get(evas_object_evas_get(activated)))
    return EINA_TRUE;
  for (Evas_Object *object = activated; object; object = elm_object_parent_widget_get(object)) {
    Eina_List *due = entries_of(callbacks, object);
    Entry *entry;
    EINA_LIST_FREE(due, entry) {
      if (!entry->func(entry->data, object, detent)) return eina_list_free(due), EINA_FALSE;
      if (!eina_list_data_find(callbacks, entry)) abort();
    }
  }
  return EINA_TRUE;
}

static int by_priority(const void *a, const void *b) { return ((Entry *)a)->kind - ((Entry *)b)->kind; }

Eina_Bool eext_rotary_object_event_callback_priority_add(Evas_Object *object, short priority, void *func, void *data) {
  if (!callbacks) eext_rotary_event_handler_add(deliver_to_objects, NULL);
  callbacks = eina_list_sorted_insert(callbacks, by_priority, entry_new(object, priority, func, data));
  evas_object_event_callback_add(object, EVAS_CALLBACK_DEL, forget_object, &callbacks);
  return EINA_TRUE;
}

Eina_Bool eext_rotary_object_event_callback_add(Evas_Object *object, void *func, void *data) {
  return eext_rotary_object_event_callback_priority_add(object, 0, func, data);
}

static void forget_activated(void *data, Evas *canvas, Evas_Object *object, void *info) {
  if (activated == object) activated = NULL;
}

void eext_rotary_object_event_activated_set(Evas_Object *object, Eina_Bool activate) {
  if (activate == (activated == object)) return;
  if (activated) evas_object_smart_callback_call(activated, "rotary,deactivated", NULL);
  activated = activate ? object : NULL;
  if (!activate) return;
  evas_object_event_callback_add(object, EVAS_CALLBACK_DEL, forget_activated, NULL);
  evas_object_smart_callback_call(object, "rotary,activated", NULL);
}
#endif
