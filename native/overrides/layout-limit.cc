// Some layouts never settle, such as a scroller whose bar takes just the room that made it necessary, or a list that
// sizes an icon which sizes itself. Evas gives up on an object after 16,383 tries in one frame, which holds the process
// for minutes. This makes it give up once there have been more rounds than a tree of that height can need.
//
// A widget or a container calls one of the functions at the end each time it lays out.
#include <Ecore.h>
#include <Edje.h>

#include <algorithm>
#include <cstdint>
#include <iterator>

#include "override.h"

namespace {

// A pass is looked at only once it has laid out one object this often.
constexpr unsigned kSuspiciousRepeats = 32;
constexpr unsigned kSpareRounds = 16;
constexpr unsigned kRoundsPerLevel = 2;
constexpr int kEvasTries = 16384;

struct Tally {
  const Evas_Object* object;
  unsigned repeats;
  int pass;
};

// Two objects that share a place only forget each other's counts.
Tally tallies[251];

// Evas works through a queue, so an object of ours that is put at its end comes up once in each round.
struct {
  Evas_Object* counter;
  Evas* canvas;
  int pass;
  unsigned rounds, limit;
} watch;

int passOf(Evas* canvas) {
  return canvas && evas_smart_objects_calculating_get(canvas) ? evas_smart_objects_calculate_count_get(canvas) : -1;
}

template <class Action>
void forEachSmartMember(const Evas_Object* object, Action action) {
  Eina_Iterator* members = evas_object_smart_iterator_new(object);
  if (!members) return;
  for (void* member; eina_iterator_next(members, &member);) {
    if (efl_isa(static_cast<Eo*>(member), EFL_CANVAS_GROUP_CLASS)) action(static_cast<Evas_Object*>(member));
  }
  eina_iterator_free(members);
}

unsigned heightOf(const Evas_Object* object) {
  unsigned height = 0;
  forEachSmartMember(object, [&](Evas_Object* member) { height = std::max(height, heightOf(member)); });
  return height + 1;
}

unsigned heightOfTreeAround(const Evas_Object* object) {
  while (const Evas_Object* parent = evas_object_smart_parent_get(object)) object = parent;
  return heightOf(object);
}

void endWatch(void* = nullptr) {
  if (watch.counter) evas_object_del(watch.counter);
}

Evas_Smart* counterClass() {
  static Evas_Smart_Class type{};
  type.name = "node-efl.rounds";
  type.version = EVAS_SMART_CLASS_VERSION;
  type.calculate = [](Evas_Object*) { watch.rounds++; };
  type.del = [](Evas_Object*) { watch.counter = nullptr; };
  static Evas_Smart* const smart = evas_smart_class_new(&type);
  return smart;
}

void beginWatch(Evas* canvas, int pass) {
  endWatch();
  watch = {evas_object_smart_add(canvas, counterClass()), canvas, pass, 0, kSpareRounds};
  ecore_job_add(endWatch, nullptr);
}

// Evas counts each change of this flag as a try, and starts afresh with the next pass.
void useUpTries(Evas_Object* object) {
  for (int tries = 0; tries < kEvasTries; tries++) {
    const bool wanted = !evas_object_smart_need_recalculate_get(object);
    evas_object_smart_need_recalculate_set(object, wanted);
    if (evas_object_smart_need_recalculate_get(object) != wanted) return;
  }
}

void stopMembers(Evas_Object* object) {
  forEachSmartMember(object, [](Evas_Object* member) {
    useUpTries(member);
    stopMembers(member);
  });
}

bool isWatched(Evas* canvas) { return watch.counter && canvas == watch.canvas && passOf(canvas) == watch.pass; }

void countRound(Evas_Object* object) {
  // Asking again would move it to the end again.
  if (!evas_object_smart_need_recalculate_get(watch.counter)) evas_object_smart_need_recalculate_set(watch.counter, EINA_TRUE);
  if (watch.rounds <= watch.limit) return;
  watch.limit = std::max(watch.limit, kSpareRounds + kRoundsPerLevel * heightOfTreeAround(object));
  if (watch.rounds <= watch.limit) return;
  // Any container around it may be what keeps it moving. If the rounds still go on, it is one inside.
  for (Evas_Object* at = object; at; at = evas_object_smart_parent_get(at)) useUpTries(at);
  if (watch.rounds > 2 * watch.limit) stopMembers(object);
}

void noteLayout(Evas_Object* object) {
  if (!object) return;
  if (watch.counter && isWatched(evas_object_evas_get(object))) return countRound(object);
  Tally& tally = tallies[reinterpret_cast<uintptr_t>(object) % std::size(tallies)];
  if (tally.object != object) tally = {object, 0, -1};
  // Asking Evas which pass this is costs more than counting.
  if (++tally.repeats % kSuspiciousRepeats != 0) return;
  Evas* canvas = evas_object_evas_get(object);
  const int pass = passOf(canvas);
  const bool watchesOuterPass = watch.counter && isWatched(watch.canvas);
  if (pass >= 0 && pass == tally.pass && !watchesOuterPass) beginWatch(canvas, pass);
  tally.pass = pass;
}

}  // namespace

OVERRIDE void edje_object_size_min_restricted_calc(Evas_Object* object, int* width, int* height, int leastWidth, int leastHeight) {
  static auto* const original = ORIGINAL(edje_object_size_min_restricted_calc);
  original(object, width, height, leastWidth, leastHeight);
  noteLayout(object);
}

OVERRIDE void edje_object_message_signal_process(Evas_Object* object) {
  static auto* const original = ORIGINAL(edje_object_message_signal_process);
  noteLayout(object);
  original(object);
}

OVERRIDE void evas_object_smart_changed(Evas_Object* object) {
  static auto* const original = ORIGINAL(evas_object_smart_changed);
  original(object);
  noteLayout(object);
}
