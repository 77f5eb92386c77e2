#pragma once

#include <Evas.h>

#include <utility>

#include "js.h"

namespace node_efl {

// Lives while callbacks may run in the middle of a widget's work.
class Asking {
 public:
  // lib/items/activity.ts has the same numbers.
  enum Work {
    // A new theme or layout for the widget waits for a job during these four.
    Question = 1,
    DroppingRow = 2,
    MakingRow = 64,
    PlacingRows = 512,
    Focus = 4,
    // Of content: its holder is made to forget it, and must not delete it.
    Spared = 8,
    // Of an Edje object: its signals stay queued until Edje's next job, whoever asks for them.
    Muted = 16,
    // One of its jobs.
    Job = 32,
    // It is taking new content, or one of its items is.
    Filling = 128,
    FillingItem = 256,
    // Of any object or item: the program is calling it, or it is calling the program.
    Calling = 0,
    // Of any object.
    Resized = 1024,
    ShownOrHidden = 2048,
  };

  explicit Asking(const Evas_Object* widget, Work work = Question)
      : widget_(widget), work_(work), callbacks_(js::hooksRunning), outer_(std::exchange(innermost_, this)) {}
  Asking(const Asking&) = delete;
  ~Asking() { innermost_ = outer_; }

  // The kinds of work that it is in the middle of.
  static int workOf(const Evas_Object* widget);
  static bool is(const Evas_Object* widget) { return (workOf(widget) & (Question | DroppingRow | MakingRow | PlacingRows)) != 0; }

  // Whether a running callback has interrupted any work of `holder`, or of anything that would go with it.
  static bool isInterruptedWithin(const Evas_Object* holder);

  // Whose work is innermost, with no callback in between.
  static const Evas_Object* worker();

  // Whether some object is being resized, with no callback in between.
  static bool isResizing();
  // Whether a running callback has interrupted the resizing, showing or hiding of a member. Calls no method of `parent`.
  static bool isPlacingMemberOf(const Evas_Object* parent);

  // This work has no call that spans it. Gives whether anything changed.
  static bool setMakingRow(const Evas_Object* list, bool isMaking);
  static bool isAnyMakingRow();

 private:
  bool isInterrupted() const;

  static inline const Asking* innermost_ = nullptr;

  const Evas_Object* widget_;
  Work work_;
  // How many were running as it began.
  unsigned callbacks_;
  const Asking* outer_;
};

}  // namespace node_efl
