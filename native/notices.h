// Evas reports a move, a resize, a restack, a show, a hide, new hints or an image's loading from the middle of whatever
// caused it, such as a container that is walking its children, and goes on as if no listener could change anything. So it
// does an object's coming under a pointer that stands still, and widgets their scrolling and new themes. These events take
// no answer. So they wait until the call that caused them has ended, or until a frame is laid out.
#pragma once

#include <Evas.h>

#include <functional>

namespace node_efl::notices {

bool isNotice(Evas_Callback_Type type);

// For an object that is given a callback for one. A signal has no `type`.
void watch(Evas_Object* object, Evas_Callback_Type type = EVAS_CALLBACK_LAST);

// Whether it was ever given a callback for hiding.
bool awaitsHiding(const Eo* object);

void post(Evas_Object* object, std::function<void()> tell);

// For what a canvas reports as it draws. It comes before the frame's other listeners.
void postAfterFrame(Evas* canvas, std::function<void()> tell);

extern bool pending;

// Delivers all but those that an outer call is waiting with. Leaves the frame as it found it.
void deliver();

// The same, and those that they cause. Any that were left would come in the middle of the next call's checks.
void deliverAll();

// For an object that is about to end.
void deliverOf(const void* object);

}  // namespace node_efl::notices
