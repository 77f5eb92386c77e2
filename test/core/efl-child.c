// An addon that starts a process as EFL's own code does, and prints what Ecore says of its end.
#include <Ecore.h>
#include <stdio.h>

static Eina_Bool on_end(void* data, int type, void* event) {
  (void)data;
  (void)type;
  printf("ended with %d\n", ((Ecore_Exe_Event_Del*)event)->exit_code);
  fflush(stdout);
  return ECORE_CALLBACK_PASS_ON;
}

void* napi_register_module_v1(void* env, void* exports) {
  (void)env;
  ecore_event_handler_add(ECORE_EXE_EVENT_DEL, on_end, NULL);
  ecore_exe_run("sh -c 'sleep 0.1; exit 5'", NULL);
  return exports;
}
