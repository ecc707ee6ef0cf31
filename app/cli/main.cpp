#include <unistd.h>

#include <iostream>

#include "app/cli/program.hpp"

int main(int argc, char** argv) {
  return sadic::runProgram({argv + 1, argv + argc},
                           {std::cin, std::cout, std::cerr, isatty(STDERR_FILENO) != 0});
}
