#include "core/addition/syntax/ready_made.hpp"

namespace sadic::addition {

std::string_view readyMadePredicates() {
  return R"(# The factors of length n at i and at j are equal.
def same(i, j, n) := forall t < n. w[i+t] = w[j+t];
# The factor of length n at j is that at i, read backwards.
def mirror(i, j, n) := forall t < n. w[i+t] = w[j+n-1-t];
# The factor of length n at i is a palindrome.
def palindrome(i, n) := mirror(i, i, n);
# The factor of length n at i has the period p.
def period(i, n, p) := p > 0 & forall t < n-p. w[i+t] = w[i+p+t];
# Its least period is p.
def least_period(i, n, p) := period(i, n, p) & forall q < p. !period(i, n, q);
# A block of length p is repeated k times from i on. Call it as power[4](i, p).
def power[k](i, p) := p > 0 & same(i, i+p, (k-1)*p);
# A block of length p is repeated twice from i on.
def square(i, p) := power[2](i, p);
# A block of length p is repeated three times from i on.
def cube(i, p) := power[3](i, p);
# A factor at i has the period p and the length p*a/b or more, where a >= b. Call it as exponent[7,3](i, p).
def exponent[a, b](i, p) := p > 0 & same(i, i+p, (a*p+b-1)/b - p);
# A factor at i has the period p and the length 2*p+1.
def overlap(i, p) := p > 0 & same(i, i+p, p+1);
# The factor of length n at i has a border of length m: a shorter prefix that is also its suffix.
def border(i, n, m) := 0 < m & m < n & same(i, i+n-m, m);
# It has no border.
def unbordered(i, n) := !exists m. border(i, n, m);
# The factor of length n at i is somewhere followed by another letter than here.
def right_special(i, n) := exists j. same(i, j, n) & w[i+n] != w[j+n];
# It occurs after two different letters.
def left_special(i, n) := exists j, k. same(i, j+1, n) & same(i, k+1, n) & w[j] != w[k];
# It is both left and right special.
def bispecial(i, n) := left_special(i, n) & right_special(i, n);
# The factor of length n at i does not occur before i.
def first_occurrence(i, n) := forall j < i. !same(i, j, n);
)";
}

}  // namespace sadic::addition
