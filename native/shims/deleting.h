#pragma once

#include <Elementary.h>

namespace node_efl {

// Before a call that may delete a page of `widget`, if that is a naviframe: leaves the page's content to deferred.h.
void sparePages(Evas_Object* widget);

// In dayselector.cc. Before any widget is given content.
void vacateDay(Evas_Object* widget, const char* part, Evas_Object* content);

}  // namespace node_efl
