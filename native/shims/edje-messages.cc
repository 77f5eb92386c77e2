// Edje has a struct for each type of message. All of them cross to JavaScript as strings and numbers.
#include <algorithm>
#include <cstddef>
#include <vector>

#include "shim.h"

namespace {

using Handler = void (*)(void* data, Evas_Object* edje, Edje_Message_Type type, int id, char* const* strings,
                         int stringCount, const double* numbers, int numberCount);

// The addon has one function for each callback type; `data` tells the listeners apart.
Handler handler = nullptr;

// Memory for a struct that ends in an array of `count` values.
template <class Set, class Value>
class SetBuffer {
 public:
  template <class From>
  SetBuffer(size_t offset, const From* values, int count)
      : memory_((sizeof(Set) + count * sizeof(Value)) / sizeof(std::max_align_t) + 1) {
    std::transform(values, values + count, reinterpret_cast<Value*>(reinterpret_cast<char*>(get()) + offset),
                   [](From value) { return static_cast<Value>(value); });
    get()->count = count;
  }

  Set* get() { return reinterpret_cast<Set*>(memory_.data()); }

  Set* named(char* text) {
    get()->str = text;
    return get();
  }

 private:
  std::vector<std::max_align_t> memory_;
};

template <class Set, class Value>
SetBuffer<Set, Value> numberSet(const double* numbers, int count) {
  return {offsetof(Set, val), numbers, count};
}

template <class Set>
std::vector<double> numbersOf(const Set* set) {
  const auto* first = set->val;
  return {first, first + set->count};
}

void onMessage(void* data, Evas_Object* edje, Edje_Message_Type type, int id, void* message) {
  const auto deliver = [&](char* const* strings, int count, const std::vector<double>& numbers) {
    handler(data, edje, type, id, strings, count, numbers.data(), static_cast<int>(numbers.size()));
  };
  const auto one = [](double number) { return std::vector<double>{number}; };
  const auto withString = [&](auto* body, auto read) { deliver(&body->str, 1, read(body)); };
  const auto single = [&](auto* body) { return one(body->val); };
  const auto several = [](auto* body) { return numbersOf(body); };
  switch (type) {
    case EDJE_MESSAGE_STRING:
      return deliver(&static_cast<Edje_Message_String*>(message)->str, 1, {});
    case EDJE_MESSAGE_INT:
      return deliver(nullptr, 0, single(static_cast<Edje_Message_Int*>(message)));
    case EDJE_MESSAGE_FLOAT:
      return deliver(nullptr, 0, single(static_cast<Edje_Message_Float*>(message)));
    case EDJE_MESSAGE_STRING_SET: {
      auto* set = static_cast<Edje_Message_String_Set*>(message);
      return deliver(set->str, set->count, {});
    }
    case EDJE_MESSAGE_INT_SET:
      return deliver(nullptr, 0, several(static_cast<Edje_Message_Int_Set*>(message)));
    case EDJE_MESSAGE_FLOAT_SET:
      return deliver(nullptr, 0, several(static_cast<Edje_Message_Float_Set*>(message)));
    case EDJE_MESSAGE_STRING_INT:
      return withString(static_cast<Edje_Message_String_Int*>(message), single);
    case EDJE_MESSAGE_STRING_FLOAT:
      return withString(static_cast<Edje_Message_String_Float*>(message), single);
    case EDJE_MESSAGE_STRING_INT_SET:
      return withString(static_cast<Edje_Message_String_Int_Set*>(message), several);
    case EDJE_MESSAGE_STRING_FLOAT_SET:
      return withString(static_cast<Edje_Message_String_Float_Set*>(message), several);
    default:
      return deliver(nullptr, 0, {});
  }
}

}  // namespace

SHIM void shim_edje_message_handler_set(Evas_Object* edje, Handler function, void* data) {
  if (function) handler = function;
  edje_object_message_handler_set(edje, function ? onMessage : nullptr, data);
}

// The caller has checked that the counts suit the type. Edje copies the message.
SHIM void shim_edje_message_send(Evas_Object* edje, Edje_Message_Type type, int id, char** strings, int stringCount,
                                 const double* numbers, int count) {
  const auto send = [&](auto* body) { edje_object_message_send(edje, type, id, body); };
  const auto sendValue = [&](auto body) { send(&body); };
  switch (type) {
    case EDJE_MESSAGE_STRING:
      return sendValue(Edje_Message_String{strings[0]});
    case EDJE_MESSAGE_INT:
      return sendValue(Edje_Message_Int{static_cast<int>(numbers[0])});
    case EDJE_MESSAGE_FLOAT:
      return sendValue(Edje_Message_Float{numbers[0]});
    case EDJE_MESSAGE_STRING_SET:
      return send(
          SetBuffer<Edje_Message_String_Set, char*>(offsetof(Edje_Message_String_Set, str), strings, stringCount).get());
    case EDJE_MESSAGE_INT_SET:
      return send(numberSet<Edje_Message_Int_Set, int>(numbers, count).get());
    case EDJE_MESSAGE_FLOAT_SET:
      return send(numberSet<Edje_Message_Float_Set, double>(numbers, count).get());
    case EDJE_MESSAGE_STRING_INT:
      return sendValue(Edje_Message_String_Int{strings[0], static_cast<int>(numbers[0])});
    case EDJE_MESSAGE_STRING_FLOAT:
      return sendValue(Edje_Message_String_Float{strings[0], numbers[0]});
    case EDJE_MESSAGE_STRING_INT_SET:
      return send(numberSet<Edje_Message_String_Int_Set, int>(numbers, count).named(strings[0]));
    case EDJE_MESSAGE_STRING_FLOAT_SET:
      return send(numberSet<Edje_Message_String_Float_Set, double>(numbers, count).named(strings[0]));
    default:
      return edje_object_message_send(edje, EDJE_MESSAGE_NONE, id, nullptr);
  }
}
