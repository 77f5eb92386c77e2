// EFL 1.26 makes its link to the notification server with no parent, and so frees it at once. This keeps one.
#include "../symbols.h"
#include "shim.h"

namespace {

Eo* serverLink = nullptr;

}  // namespace

SHIM Eina_Bool shim_need_sys_notify() {
  // Its events, such as a notification being closed, get their types from this class.
  elm_sys_notify_singleton_get();
  auto* linkClass = node_efl::symbols::findAs<const Efl_Class*()>("elm_sys_notify_dbus_class_get");
  if (!serverLink && linkClass) serverLink = efl_add(linkClass(), efl_main_loop_get());
  return serverLink != nullptr;
}

SHIM Eo* shim_sys_notify_singleton_get() { return shim_need_sys_notify() ? serverLink : nullptr; }

SHIM void shim_sys_notify_send(unsigned int replaced, const char* icon, const char* summary, const char* body,
                               Elm_Sys_Notify_Urgency urgency, int timeout, Elm_Sys_Notify_Send_Cb callback,
                               const void* data) {
  elm_sys_notify_interface_send(serverLink, replaced, icon, summary, body, urgency, timeout, callback, data);
}

SHIM void shim_sys_notify_close(unsigned int id) { elm_sys_notify_interface_close(serverLink, id); }
