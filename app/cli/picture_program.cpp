#include "app/cli/picture_program.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <thread>

#include "core/base/error.hpp"
#include "core/base/system.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): POSIX leaves this to the program.

namespace sadic {
namespace {

/// A file without a name. Unlike a pipe, it never makes its writer wait.
class NamelessFile {
 public:
  explicit NamelessFile(std::string_view bytes = {}) : descriptor_(openNamelessFile()) {
    if (pwrite(descriptor_, bytes.data(), bytes.size(), 0) != std::ssize(bytes))
      throw LimitReached(std::string("no room for the picture: ") + std::strerror(errno));
  }
  NamelessFile(const NamelessFile&) = delete;
  NamelessFile& operator=(const NamelessFile&) = delete;
  ~NamelessFile() { close(descriptor_); }

  int descriptor() const { return descriptor_; }

  std::string contents() const {
    std::string bytes;
    std::array<char, 65536> block{};
    for (ssize_t count = 0; (count = pread(descriptor_, block.data(), block.size(), std::ssize(bytes))) > 0;)
      bytes.append(block.data(), count);
    return bytes;
  }

 private:
  int descriptor_;
};

std::string pictureProgram() {
  constexpr const char* name = "sadic-picture";
  std::error_code ignored;
  const std::filesystem::path here = programFolder();
  for (const char* folder : {SADIC_PICTURE_FOLDER, ".", "../bin"}) {
    if (!here.empty() && std::filesystem::exists(here / folder / name, ignored)) return here / folder / name;
  }
  return name;
}

int statusOnceEnded(pid_t child, Budget& budget) {
  int status = 0;
  try {
    while (waitpid(child, &status, WNOHANG) == 0) {
      budget.poll();
      std::this_thread::sleep_for(std::chrono::milliseconds(3));
    }
  } catch (...) {
    kill(child, SIGKILL);
    waitpid(child, &status, 0);
    throw;
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

}  // namespace

PictureReply runPictureProgram(const std::string& format, const std::string& request, Budget& budget) {
  const NamelessFile input(request);
  const NamelessFile output;
  const NamelessFile messages;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input.descriptor(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output.descriptor(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, messages.descriptor(), STDERR_FILENO);
  std::string program = pictureProgram();
  std::string argument = format;
  const std::array<char*, 3> arguments{program.data(), argument.data(), nullptr};
  pid_t child = 0;
  const int error = posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) return {-1, {}, program + " could not be run: " + std::strerror(error)};
  const int status = statusOnceEnded(child, budget);
  return {status, output.contents(), messages.contents()};
}

}  // namespace sadic
