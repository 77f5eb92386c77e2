// Some layouts never settle, such as a scroller whose bar takes just the room that made it necessary. Evas gives up on
// an object after 16,383 tries in one frame, which holds the process for many seconds. This makes it give up sooner.
//
// A widget calls one of the functions below each time it lays out.
#include <Edje.h>

#include <cstdint>
#include <iterator>

#include "override.h"

namespace {

// Above what the deepest tree that is allowed needs.
constexpr unsigned kMaxRepeats = 512;
// Asking Evas which pass this is costs more than counting.
constexpr unsigned kCheckEvery = 16;
constexpr int kEvasTries = 16384;

struct Tally {
  const Evas_Object* theme;
  unsigned repeats;
  int pass;
};

// Two objects that share a place only forget each other's counts.
Tally tallies[251];

// Evas counts each change of this flag as a try, and starts afresh with the next pass.
void useUpTries(Evas_Object* object) {
  for (int tries = 0; object && tries < kEvasTries; tries++) {
    const bool wanted = !evas_object_smart_need_recalculate_get(object);
    evas_object_smart_need_recalculate_set(object, wanted);
    if (evas_object_smart_need_recalculate_get(object) != wanted) return;
  }
}

void noteLayout(Evas_Object* theme) {
  Tally& tally = tallies[reinterpret_cast<uintptr_t>(theme) % std::size(tallies)];
  if (tally.theme != theme) tally = {theme, 0, -1};
  if (!theme || ++tally.repeats % kCheckEvery != 0) return;
  Evas* canvas = evas_object_evas_get(theme);
  const int pass = canvas && evas_smart_objects_calculating_get(canvas) ? evas_smart_objects_calculate_count_get(canvas) : -1;
  if (pass < 0 || pass != tally.pass) tally = {theme, 0, pass};
  if (tally.repeats != kMaxRepeats) return;
  useUpTries(theme);
  useUpTries(evas_object_smart_parent_get(theme));
}

}  // namespace

OVERRIDE void edje_object_size_min_restricted_calc(
    Evas_Object* theme, int* width, int* height, int leastWidth, int leastHeight) {
  static auto* const original = ORIGINAL(edje_object_size_min_restricted_calc);
  original(theme, width, height, leastWidth, leastHeight);
  noteLayout(theme);
}

OVERRIDE void edje_object_message_signal_process(Evas_Object* theme) {
  static auto* const original = ORIGINAL(edje_object_message_signal_process);
  noteLayout(theme);
  original(theme);
}
