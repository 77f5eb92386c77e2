// Rows of genlist, gengrid and slideshow. A row's data is its number, and one set of callbacks serves them all.
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "../asking.h"
#include "../items.h"
#include "../overrides/jobs.h"
#include "../overrides/row-making.h"
#include "../overrides/row-places.h"
#include "compare.h"
#include "shim.h"
#include "walk.h"

using node_efl::Comparison;

extern "C" {
const Efl_Class* elm_genlist_class_get();
const Efl_Class* elm_gengrid_class_get();
}

namespace {

struct Callbacks {
  char* (*text)(void*, int, const char*);
  Evas_Object* (*content)(void*, int, const char*);
  Evas_Object* (*reuse)(void*, int, const char*, Evas_Object*);
  Eina_Bool (*state)(void*, int, const char*);
  Eina_Bool (*filter)(void*, int);
  void (*select)(void*, int, void*);
  void (*discard)(void*, int, Evas_Object*);
  void (*end)(void*, int);
  void* data;
} js;

// lib/rows/store.ts has the same numbers.
enum Place { kLast, kFirst, kBefore, kAfter, kSorted };

std::vector<Elm_Gen_Item_Class*>& styles = *new std::vector<Elm_Gen_Item_Class*>;

int rowOf(void* data) { return static_cast<int>(reinterpret_cast<intptr_t>(data)); }
void* dataOf(int row) { return reinterpret_cast<void*>(static_cast<intptr_t>(row)); }
bool isGenlist(const Evas_Object* widget) { return efl_isa(widget, elm_genlist_class_get()); }
bool isGengrid(const Evas_Object* widget) { return efl_isa(widget, elm_gengrid_class_get()); }

template <auto Question, class... Args>
auto ask(void* row, Evas_Object* widget, Args... args) {
  const node_efl::Asking question(widget);
  return (js.*Question)(js.data, rowOf(row), args...);
}

template <auto Question, class... Args>
Evas_Object* askForContent(void* row, Evas_Object* widget, Args... args) {
  Evas_Object* content = ask<Question>(row, widget, args...);
  if (content) node_efl::beginMakingRow(widget);
  return content;
}

void onEnd(void* row, Evas_Object*) { js.end(js.data, rowOf(row)); }
void onSelect(void* row, Evas_Object*, void* item) { js.select(js.data, rowOf(row), item); }

constexpr char kSlideshow[] = "node-efl.slideshow";

// A slideshow cannot do without a view.
Evas_Object* makeSlide(void* row, Evas_Object* slideshow) {
  Evas_Object* view = js.content(js.data, rowOf(row), "");
  if (!view) view = elm_box_add(slideshow);
  node_efl::items::unlistLostSlides(slideshow);
  efl_key_wref_set(view, kSlideshow, slideshow);
  return view;
}

void discardSlide(void* row, Evas_Object* view) {
  const Eo* slideshow = view ? efl_key_wref_get(view, kSlideshow) : nullptr;
  js.discard(js.data, rowOf(row), view);
  if (!slideshow || efl_invalidating_get(slideshow)) return;
  node_efl::forEach<Elm_Object_Item>(elm_slideshow_items_get(slideshow), [&](Elm_Object_Item* item) {
    if (node_efl::items::viewOf(item) == view && !efl_invalidating_get(item)) node_efl::items::detachView(item);
  });
}

const Elm_Slideshow_Item_Class kSlide = {{makeSlide, discardSlide}};

}  // namespace

SHIM void shim_rows_connect(decltype(js.text) text, decltype(js.content) content, decltype(js.reuse) reuse,
                            decltype(js.state) state, decltype(js.filter) filter, decltype(js.select) select,
                            decltype(js.discard) discard, decltype(js.end) end, void* data) {
  js = {text, content, reuse, state, filter, select, discard, end, data};
}

SHIM int shim_row_style_add(const char* name, const char* decorate, const char* decorateAll, Eina_Bool reuses) {
  Elm_Gen_Item_Class* style = elm_genlist_item_class_new();
  style->item_style = eina_stringshare_add(name);
  style->decorate_item_style = eina_stringshare_add(decorate);
  style->decorate_all_item_style = eina_stringshare_add(decorateAll);
  auto& func = style->func;
  func.text_get = ask<&Callbacks::text, const char*>;
  func.content_get = askForContent<&Callbacks::content, const char*>;
  func.state_get = ask<&Callbacks::state, const char*>;
  func.filter_get = [](void* row, Evas_Object* widget, void*) { return ask<&Callbacks::filter>(row, widget); };
  func.del = onEnd;
  if (reuses) func.reusable_content_get = askForContent<&Callbacks::reuse, const char*, Evas_Object*>;
  styles.push_back(style);
  return static_cast<int>(styles.size() - 1);
}

SHIM void shim_row_append(Evas_Object* widget, int style, int row, Elm_Object_Item* parent, Elm_Genlist_Item_Type type) {
  if (!isGenlist(widget)) return void(elm_gengrid_item_append(widget, styles[style], dataOf(row), nullptr, nullptr));
  const node_efl::BulkAppend bulk(parent ? nullptr : widget);
  elm_genlist_item_append(widget, styles[style], dataOf(row), parent, type, nullptr, nullptr);
}

SHIM void shim_rows_place(Evas_Object* widget) {
  if (isGenlist(widget)) node_efl::placeRows(widget);
}

SHIM Elm_Object_Item* shim_row_insert(Evas_Object* widget, int style, int row, Elm_Object_Item* parent,
                                      Elm_Genlist_Item_Type type, int place, Elm_Object_Item* relative,
                                      Eina_Bool callsSelect, Comparison::Callback compare, void* order) {
  Comparison comparison(compare, order);
  const Elm_Gen_Item_Class* itc = styles[style];
  const Evas_Smart_Cb func = callsSelect ? onSelect : nullptr;
  void* data = dataOf(row);
  if (isGenlist(widget)) {
    switch (place) {
      case kLast: return elm_genlist_item_append(widget, itc, data, parent, type, func, data);
      case kFirst: return elm_genlist_item_prepend(widget, itc, data, parent, type, func, data);
      case kBefore: return elm_genlist_item_insert_before(widget, itc, data, parent, relative, type, func, data);
      case kAfter: return elm_genlist_item_insert_after(widget, itc, data, parent, relative, type, func, data);
      default: return elm_genlist_item_sorted_insert(widget, itc, data, parent, type, Comparison::compare, func, data);
    }
  }
  if (isGengrid(widget)) {
    switch (place) {
      case kLast: return elm_gengrid_item_append(widget, itc, data, func, data);
      case kFirst: return elm_gengrid_item_prepend(widget, itc, data, func, data);
      case kBefore: return elm_gengrid_item_insert_before(widget, itc, data, relative, func, data);
      case kAfter: return elm_gengrid_item_insert_after(widget, itc, data, relative, func, data);
      default: return elm_gengrid_item_sorted_insert(widget, itc, data, Comparison::compare, func, data);
    }
  }
  if (place == kSorted) return elm_slideshow_item_sorted_insert(widget, &kSlide, data, Comparison::compare);
  return elm_slideshow_item_add(widget, &kSlide, data);
}

SHIM void shim_row_restyle(Elm_Object_Item* item, int style) {
  const auto update = isGenlist(elm_object_item_widget_get(item)) ? elm_genlist_item_item_class_update : elm_gengrid_item_item_class_update;
  update(item, styles[style]);
}

SHIM int shim_row_of_item(Elm_Object_Item* item) {
  const Evas_Object* widget = efl_parent_get(item);
  const Elm_Gen_Item_Class* itc = isGenlist(widget)   ? elm_genlist_item_item_class_get(item)
                                  : isGengrid(widget) ? elm_gengrid_item_item_class_get(item)
                                                      : nullptr;
  return itc && itc->func.del != onEnd ? 0 : rowOf(elm_object_item_data_get(item));
}

SHIM int* shim_rows_list(Evas_Object* widget, int* length) {
  const bool list = isGenlist(widget);
  const size_t count = list ? elm_genlist_items_count(widget) : elm_gengrid_items_count(widget);
  auto* numbers = static_cast<int*>(std::calloc(count * 3 + 1, sizeof(int)));
  const auto add = [&](Elm_Object_Item* item) {
    Elm_Object_Item* parent = list ? elm_genlist_item_parent_get(item) : nullptr;
    const bool selected = list ? elm_genlist_item_selected_get(item) : elm_gengrid_item_selected_get(item);
    numbers[(*length)++] = shim_row_of_item(item);
    numbers[(*length)++] = parent ? shim_row_of_item(parent) : 0;
    numbers[(*length)++] = selected + 2 * elm_object_item_disabled_get(item);
  };
  if (!list) {
    for (auto* item = elm_gengrid_first_item_get(widget); item; item = elm_gengrid_item_next_get(item)) add(item);
  } else {
    for (auto* item = elm_genlist_first_item_get(widget); item; item = elm_genlist_item_next_get(item)) add(item);
  }
  return numbers;
}

SHIM Elm_Object_Item* shim_row_at(Evas_Object* widget, int index, int skippedStyle) {
  const bool list = isGenlist(widget);
  const bool forward = index >= 0;
  const auto start = list ? (forward ? elm_genlist_first_item_get : elm_genlist_last_item_get)
                          : (forward ? elm_gengrid_first_item_get : elm_gengrid_last_item_get);
  const auto step = list ? (forward ? elm_genlist_item_next_get : elm_genlist_item_prev_get)
                         : (forward ? elm_gengrid_item_next_get : elm_gengrid_item_prev_get);
  const auto classOf = list ? elm_genlist_item_item_class_get : elm_gengrid_item_item_class_get;
  int left = forward ? index : -index - 1;
  for (Elm_Object_Item* item = start(widget); item; item = step(item)) {
    if (classOf(item) != styles[skippedStyle] && left-- == 0) return item;
  }
  return nullptr;
}

// The row turns in a job, which EFL does not cancel when the row is deleted.
SHIM void shim_genlist_item_flip_set(Elm_Object_Item* item, Eina_Bool flipped) {
  const node_efl::JobsOf owner(item);
  elm_genlist_item_flip_set(item, flipped);
}

SHIM int shim_work_of(Evas_Object* widget) { return node_efl::Asking::workOf(widget); }
