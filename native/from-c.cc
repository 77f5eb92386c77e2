#include <Eina.h>

#include <algorithm>

#include "convert.h"
#include "js.h"
#include "numbers.h"

namespace node_efl {
namespace {

using js::env;

constexpr size_t kUpToNull = SIZE_MAX;

class ArrayBuilder {
 public:
  ArrayBuilder() { napi_create_array(env, &array_); }

  void add(const Type& type, Value value) { napi_set_element(env, array_, length_++, fromC(type, value)); }

  void add(const Type& type, void* pointer) {
    Value value{};
    value.p = pointer;
    add(type, value);
  }

  operator napi_value() const { return array_; }

 private:
  napi_value array_ = nullptr;
  uint32_t length_ = 0;
};

napi_value structFromC(const Struct& layout, const void* pointer) {
  Value fields[kMaxFields];
  layout.read(pointer, fields);
  ArrayBuilder array;
  for (size_t index = 0; index < layout.fieldCount; index++) {
    array.add(kTypes[kTypeLists[layout.firstField + index]], fields[index]);
  }
  return array;
}

napi_value listFromC(const Type& type, Eina_List* list) {
  ArrayBuilder array;
  for (const Eina_List* node = list; node; node = eina_list_next(node)) {
    array.add(kTypes[type.reference], eina_list_data_get(node));
  }
  if (type.memory == Memory::Free) eina_list_free(list);
  return array;
}

napi_value iteratorFromC(const Type& type, Eina_Iterator* iterator) {
  ArrayBuilder array;
  if (!iterator) return array;
  for (void* element = nullptr; eina_iterator_next(iterator, &element);) array.add(kTypes[type.reference], element);
  eina_iterator_free(iterator);
  return array;
}

napi_value arrayFromC(const Type& elementType, const char* elements, size_t length) {
  ArrayBuilder array;
  for (size_t index = 0; elements && index < length; index++) {
    const Value element = load(elementType, elements + index * sizeOf(elementType));
    if (length == kUpToNull && !element.p) break;
    array.add(elementType, element);
  }
  return array;
}

napi_value pointerFromC(const Type& type, void* pointer, size_t length) {
  napi_value result = nullptr;
  if (type.kind == Kind::Array) return arrayFromC(kTypes[type.reference], static_cast<char*>(pointer), length);
  if (!pointer || !type.isBoxed()) napi_get_null(env, &result);
  else if (type.kind == Kind::Struct) result = structFromC(kStructs[type.reference], pointer);
  else if (type.kind == Kind::Bytes) napi_create_buffer_copy(env, length == kUpToNull ? 0 : length, pointer, nullptr, &result);
  else napi_create_string_utf8(env, static_cast<char*>(pointer), NAPI_AUTO_LENGTH, &result);
  return result;
}

napi_value convert(const Type& type, Value value, size_t length) {
  if (type.inFrame()) return Napi::Number::New(env, numberFromC(type, value));
  if (type.kind == Kind::List) return listFromC(type, static_cast<Eina_List*>(value.p));
  if (type.kind == Kind::Iterator) return iteratorFromC(type, static_cast<Eina_Iterator*>(value.p));
  napi_value result = pointerFromC(type, value.p, length);
  if (type.memory == Memory::Free) std::free(value.p);
  if (type.memory == Memory::Unshare) eina_stringshare_del(static_cast<char*>(value.p));
  return result;
}

}  // namespace

napi_value fromC(const Type& type, Value value) {
  return convert(type, value, type.length > 0 ? static_cast<size_t>(type.length) : kUpToNull);
}

napi_value fromC(const Type& type, Value value, const Signature& signature, const Value* args) {
  if (type.length >= 0) return fromC(type, value);
  const auto holder = static_cast<size_t>(-1 - type.length);
  return convert(type, value, static_cast<size_t>(std::max(0.0, numberFromC(paramType(signature, holder), args[holder]))));
}

}  // namespace node_efl
