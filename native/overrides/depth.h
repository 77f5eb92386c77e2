#pragma once

namespace node_efl {

// Adds one to a count for as long as it lives.
class Deeper {
 public:
  explicit Deeper(int& depth) : depth_(++depth) {}
  Deeper(const Deeper&) = delete;
  ~Deeper() { depth_--; }

 private:
  int& depth_;
};

}  // namespace node_efl
