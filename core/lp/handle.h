#pragma once

#include <stdexcept>

struct glp_prob;

namespace chalkplan::lp {

/// GLPK reported an error. Every problem that existed at that moment is gone.
/// Where it ran out of memory, std::bad_alloc is thrown instead.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Owns one GLPK problem. GLPK aborts on an error unless its hook leaves by a jump, after which
/// its whole environment must be freed; so a handle knows whether its environment still lives.
class Handle {
 public:
  Handle();
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;
  ~Handle();

  /// Throws Error if the problem went down with an earlier error.
  glp_prob* get() const;

 private:
  glp_prob* problem_;
  unsigned environment_;
};

}  // namespace chalkplan::lp
