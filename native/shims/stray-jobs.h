#pragma once

#include <Elementary.h>

namespace node_efl {

// Drops the jobs that EFL queues for this object while it deletes it. They would run on freed data.
void dropStrayJobsOf(Evas_Object* object);

}  // namespace node_efl
