// Smart callbacks. Those that a widget sends in the middle of a layout, a new theme, a listing or a choice are notices.
#include <string>
#include <vector>

#include "../asking.h"
#include "../class-name.h"
#include "../live-object.h"
#include "../notices.h"
#include "../overrides/edje-messages.h"
#include "../overrides/theme-change.h"
#include "shim.h"

using node_efl::Asking;

namespace {

// The addon has one function for each callback type, so one variable serves every registration.
Evas_Smart_Cb signalCallback = nullptr;

// Never destroyed: process.exit() may run while EFL is on the stack.
auto& keptNames = *new std::vector<Eina_Stringshare*>;

void onNotice(void* data, Evas_Object* object, void* payload) {
  if (payload) return signalCallback(data, object, payload);
  node_efl::notices::post(object, [=] { signalCallback(data, object, nullptr); });
}

// A widget takes a theme or flushes signals as another takes it in or disables it, and an entry then reports its cursor and
// its selection. It is resized as its holder walks its children or parts, and a ctxpopup over it then closes.
void onSignal(void* data, Evas_Object* object, void* payload) {
  if (!node_efl::isRestyling() && !node_efl::isFlushingSignals() && !Asking::isResizing()) return signalCallback(data, object, payload);
  node_efl::notices::watch(object);
  onNotice(data, object, payload);
}

// A file selector goes on using the row that it reports, which a listener's new folder, mode or filter would free.
// A hover goes on with the content whose slot it reports.
void onText(void* data, Evas_Object* widget, void* text) {
  if (!text) return onNotice(data, widget, nullptr);
  node_efl::notices::post(widget, [=, copy = std::string(static_cast<char*>(text))]() mutable { signalCallback(data, widget, copy.data()); });
}

// A list tells of a row's place when its view is half made. A colour's choice waits to stay behind the change that it caused.
void onItem(void* data, Evas_Object* widget, void* item) {
  node_efl::notices::post(widget, [=] {
    if (node_efl::isLiveObject(item)) signalCallback(data, widget, item);
  });
}

// A genlist has a view's pending signals delivered as it gives that view to a row, which is then half made.
void onRequest(void* data, Evas_Object* list, void* row) { (node_efl::isFlushingSignals() ? onItem : signalCallback)(data, list, row); }

void onArea(void* data, Evas_Object* popup, void* area) {
  if (!area) return onNotice(data, popup, nullptr);
  node_efl::notices::post(popup, [=, copy = *static_cast<Eina_Rectangle*>(area)]() mutable { signalCallback(data, popup, &copy); });
}

// A dayselector may send it while it names its days, and goes on with names that a listener has replaced.
void onDay(void* data, Evas_Object* selector, void*) { onNotice(data, selector, nullptr); }

// These cannot wait: a listener may take the row's content back.
template <Asking::Work Work>
void onRow(void* data, Evas_Object* list, void* row) {
  const Asking asking(list, Work);
  signalCallback(data, list, row);
}

constexpr struct {
  const char* className;
  const char* signal;
  Evas_Smart_Cb poster;
} kOfOneClass[] = {
    {"Elm.Genlist", "changed", onNotice},
    {"Elm.Genlist", "index,update", onItem},
    {"Elm.Genlist", "expand,request", onRequest},
    {"Elm.Genlist", "contract,request", onRequest},
    {"Elm.Genlist", "realized", onRow<Asking::Question>},
    {"Elm.Genlist", "unrealized", onRow<Asking::DroppingRow>},
    {"Elm.Gengrid", "changed", onNotice},
    {"Elm.Gengrid", "index,update", onItem},
    {"Elm.Gengrid", "item,reorder,anim,start", onItem},
    {"Elm.Gengrid", "realized", onRow<Asking::Question>},
    {"Elm.Gengrid", "unrealized", onRow<Asking::Question>},
    {"Elm.Colorselector", "changed", onNotice},
    {"Elm.Colorselector", "changed,user", onNotice},
    {"Elm.Colorselector", "color,item,selected", onItem},
    {"Elm.Fileselector", "selected", onText},
    {"Elm.Fileselector", "selected,invalid", onText},
    {"Elm.Fileselector", "activated", onText},
    {"Elm.Fileselector", "directory,open", onText},
    {"Elm.Fileselector", "done", onText},
    {"Elm.Dayselector", "changed", onDay},
    {"Elm.Ctxpopup", "geometry,update", onArea},
    {"Elm.Hover", "smart,changed", onText},
};

Evas_Smart_Cb posterOf(const Evas_Object* object, const char* signal) {
  for (const char* family : {"scroll", "edge,", "zoom,", "load", "download,", "theme,changed", "language,changed"}) {
    if (eina_str_has_prefix(signal, family)) return onNotice;
  }
  for (const auto& each : kOfOneClass) {
    if (eina_streq(signal, each.signal) && node_efl::hasClass(object, each.className)) return each.poster;
  }
  return onSignal;
}

}  // namespace

SHIM void shim_smart_callback_priority_add(Evas_Object* object, const char* signal, short priority, Evas_Smart_Cb callback, void* data) {
  signalCallback = callback;
  const Evas_Smart_Cb poster = posterOf(object, signal);
  if (poster != onSignal) node_efl::notices::watch(object);
  evas_object_smart_callback_priority_add(object, signal, priority, poster, data);
}

SHIM void shim_smart_callback_add(Evas_Object* object, const char* signal, Evas_Smart_Cb callback, void* data) {
  shim_smart_callback_priority_add(object, signal, EVAS_CALLBACK_PRIORITY_DEFAULT, callback, data);
}

SHIM void shim_smart_callback_del(Evas_Object* object, const char* signal, Evas_Smart_Cb, void* data) {
  evas_object_smart_callback_del_full(object, signal, posterOf(object, signal), data);
}

SHIM int shim_signal_name_keep(const char* name) {
  keptNames.push_back(eina_stringshare_add(name));
  return static_cast<int>(keptNames.size()) - 1;
}

SHIM void shim_signal_send(Evas_Object* object, int keptName) { evas_object_smart_callback_call(object, keptNames[keptName], nullptr); }
