// Makes libefl-extension's rotary code safe to call, and sends it detents as the bezel would.
// Its X11 build reads XInput 2 events; its Wayland build reads an event that only Tizen's Ecore has.
#include <cstdlib>
#include <cstring>

#include "../log.h"
#include "../symbols.h"
#include "shim.h"

namespace {

using node_efl::symbols::findAs;

// The layouts of Ecore_X_Event_Generic, XIRawEvent and XIDeviceInfo, whose headers a build may lack.
struct GenericEvent {
  int extension, evtype;
  unsigned cookie;
  void* data;
};
struct RawEvent {
  int type;
  unsigned long serial;
  int sendEvent;
  void* display;
  int extension, evtype;
  unsigned long time;
  int deviceId, sourceId, detail, flags;
  struct {
    int maskLength;
    unsigned char* mask;
    double* values;
  } valuators;
  double* rawValues;
};
struct DeviceInfo {
  int id;
  char* name;
  int use, attachment, enabled, classCount;
  void* classes;
};

// Tizen's Ecore_Event_Detent_Rotate.
struct DetentRotate {
  int direction;
  unsigned timestamp;
};

constexpr int kRawMotion = 17;
constexpr int kAllDevices = 0;

struct Detent {
  GenericEvent generic;
  RawEvent raw;
  double values[3];
  unsigned char mask[4];
  DetentRotate wayland;
  Ecore_Cb delivered;
  void* data;
};

const int* waylandEventType() { return findAs<const int>("ECORE_EVENT_DETENT_ROTATE"); }

// Never shown and never freed. The X11 build uses the display unchecked, and this keeps it open between
// windows. A bare ecore_x_init would too, but Ecore would then handle each selection event twice.
Evas* hiddenCanvas() {
  static Ecore_Evas* host = nullptr;
  const char* display = std::getenv("DISPLAY");
  if (!host && (waylandEventType() || (display && *display))) {
    const node_efl::log::Silence silence;
    host = ecore_evas_new(waylandEventType() ? "buffer" : "software_x11", 0, 0, 1, 1, nullptr);
    if (host) ecore_evas_manual_render_set(host, EINA_TRUE);
  }
  return host ? ecore_evas_get(host) : nullptr;
}

// The library listens to the bezel's device alone, or to "all devices" where there is no bezel.
int findBezel() {
  auto* query = findAs<DeviceInfo*(void*, int, int*)>("XIQueryDevice");
  int count = 0;
  DeviceInfo* devices = query ? query(findAs<void*()>("ecore_x_display_get")(), kAllDevices, &count) : nullptr;
  int bezel = kAllDevices;
  for (int index = count; index-- > 0;) {
    if (std::strcmp(devices[index].name, "tizen_detent") == 0) bezel = devices[index].id;
  }
  if (devices) findAs<void(DeviceInfo*)>("XIFreeDeviceInfo")(devices);
  return bezel;
}

void fillRawMotion(Detent& detent) {
  static const int bezel = findBezel();
  detent.generic.evtype = detent.raw.evtype = kRawMotion;
  detent.generic.data = &detent.raw;
  detent.raw.deviceId = bezel;
  detent.raw.valuators = {sizeof detent.mask, detent.mask, detent.values};
  detent.raw.rawValues = detent.values;
  detent.mask[0] = 0b111;
  detent.values[1] = detent.wayland.timestamp;
  detent.values[2] = detent.wayland.direction == 0 ? 1 : -1;
}

// The library has queued an event of its own by now, and a job runs after that one.
void afterDetent(void* data, void*) {
  const auto* detent = static_cast<Detent*>(data);
  ecore_job_add(detent->delivered, detent->data);
  delete detent;
}

}  // namespace

SHIM const char* shim_rotary_problem() {
  return hiddenCanvas() ? nullptr : "its rotary events need an X display, and there is none";
}

SHIM Eina_Bool shim_rotary_anchor() {
  using Callback = Eina_Bool(void*, Evas_Object*, void*);
  auto* add = findAs<Eina_Bool(Evas_Object*, Callback*, void*)>("eext_rotary_object_event_callback_add");
  Callback* passOn = [](void*, Evas_Object*, void*) -> Eina_Bool { return EINA_TRUE; };
  return add(evas_object_rectangle_add(hiddenCanvas()), passOn, nullptr);
}

SHIM void shim_rotary_inject(int direction, unsigned timestamp, Ecore_Cb delivered, void* data) {
  auto* detent = new Detent{};
  detent->wayland = {direction, timestamp};
  detent->delivered = delivered;
  detent->data = data;
  if (const int* type = waylandEventType()) {
    ecore_event_add(*type, &detent->wayland, afterDetent, detent);
    return;
  }
  fillRawMotion(*detent);
  ecore_event_add(*findAs<const int>("ECORE_X_EVENT_GENERIC"), &detent->generic, afterDetent, detent);
}
