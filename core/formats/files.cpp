#include "core/formats/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <istream>
#include <utility>

#include "core/base/error.hpp"
#include "core/formats/limits.hpp"

namespace sadic {
namespace {

/// An open file, whose failures become messages such as "a.hoa: cannot be read: permission denied".
class OpenFile {
 public:
  OpenFile(std::string name, std::string failure) : name_(std::move(name)), failure_(std::move(failure)) {}
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (descriptor_ >= 0) ::close(descriptor_);
  }

  void open(const std::string& path, int flags) { check(tryOpen(path, flags)); }
  bool tryOpen(const std::string& path, int flags) {
    descriptor_ = ::open(path.c_str(), flags | O_CLOEXEC, 0666);
    return descriptor_ >= 0;
  }
  void close() { check(::close(std::exchange(descriptor_, -1)) == 0); }
  int descriptor() const { return descriptor_; }

  void write(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
      check(written >= 0 || errno == EINTR);
      if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
  }

  void check(bool succeeded) const {
    if (succeeded) return;
    std::string reason = errno == EISDIR ? "It is a folder" : std::generic_category().message(errno);
    reason.front() = static_cast<char>(reason.front() | ' ');  // To lower case.
    throw InputError(failure_ + ": " + reason, {name_});
  }

 private:
  int descriptor_ = -1;
  std::string name_;
  std::string failure_;
};

void checkFileSize(std::size_t bytes, const std::string& name) {
  if (bytes <= fileLimits::bytes) return;
  throw InputError("the file is larger than the limit of " + std::to_string(fileLimits::bytes >> 20) + " MiB",
                   {name});
}

/// `readSome(buffer, size)` returns how many bytes it got, and 0 at the end.
template <class ReadSome>
std::string readToEnd(std::size_t expected, const std::string& name, ReadSome readSome) {
  checkFileSize(expected, name);
  std::string bytes;
  bytes.reserve(expected);
  std::array<char, 16384> buffer{};
  while (const std::size_t count = readSome(buffer.data(), buffer.size())) {
    checkFileSize(bytes.size() + count, name);
    bytes.append(buffer.data(), count);
  }
  return bytes;
}

/// Creates a file of a new name in the folder of `target`, since only there is renaming atomic.
std::string openBeside(OpenFile& file, const std::filesystem::path& target) {
  for (int attempt = 0;; ++attempt) {
    std::string path =
        target.parent_path() / (".sadic-" + std::to_string(::getpid()) + "-" + std::to_string(attempt));
    if (file.tryOpen(path, O_WRONLY | O_CREAT | O_EXCL)) return path;
    file.check(errno == EEXIST);
  }
}

}  // namespace

std::string readFile(const std::string& path) {
  OpenFile file(path, "cannot be read");
  file.open(path, O_RDONLY);
  struct stat status{};
  file.check(::fstat(file.descriptor(), &status) == 0);
  return readToEnd(static_cast<std::size_t>(status.st_size), path, [&](char* buffer, std::size_t size) {
    while (true) {
      const ssize_t count = ::read(file.descriptor(), buffer, size);
      if (count >= 0) return static_cast<std::size_t>(count);
      file.check(errno == EINTR);
    }
  });
}

std::string readStream(std::istream& stream) {
  std::string bytes = readToEnd(0, {}, [&](char* buffer, std::size_t size) {
    return static_cast<std::size_t>(stream.read(buffer, static_cast<std::streamsize>(size)).gcount());
  });
  if (stream.bad()) throw InputError("cannot be read");
  return bytes;
}

void writeFile(const std::string& path, std::string_view bytes) {
  OpenFile file(path, "cannot be written");
  struct stat old{};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  std::error_code unresolved;
  const std::filesystem::path target =
      exists ? std::filesystem::canonical(path, unresolved) : std::filesystem::path(path);
  if (exists && (!S_ISREG(old.st_mode) || unresolved)) {  // A device or a pipe must not be replaced.
    file.open(path, O_WRONLY);
    file.write(bytes);
    return file.close();
  }
  file.check(!exists || ::access(path.c_str(), W_OK) == 0);
  const std::string temporary = openBeside(file, target);
  try {
    if (exists) ::fchmod(file.descriptor(), old.st_mode & 0777);  // Some file systems have no modes.
    file.write(bytes);
    file.check(::fsync(file.descriptor()) == 0);
    file.close();
    file.check(::rename(temporary.c_str(), target.c_str()) == 0);
  } catch (const InputError&) {
    ::unlink(temporary.c_str());
    throw;
  }
}

}  // namespace sadic
