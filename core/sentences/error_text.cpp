#include "core/sentences/error_text.hpp"

#include <cctype>

#include "core/base/remedy.hpp"

namespace sadic {
namespace {

std::string adviceOnOptions(Remedy remedy) {
  switch (remedy) {
    case Remedy::KeepTwoLetters:
      return "; keep two of them with --letters";
    case Remedy::GiveAsWord:
      return "; give it with --sigma";
    case Remedy::NameAlphabet:
      return "; name the letters with --alphabet";
    case Remedy::ChooseSlope:
    case Remedy::ChooseSequence:
    case Remedy::RemoveRestriction:
      break;
  }
  return {};
}

}  // namespace

std::string terminalText(const InputError& error) {
  return error.what() + (error.remedy() ? adviceOnOptions(*error.remedy()) : "");
}

std::string windowText(const std::string& cause, const Place& place) {
  std::string sentence = cause.ends_with('.') ? cause : cause + ".";
  const std::string& field = place.source;
  if (field.empty()) {
    if (sentence[0] >= 'a' && sentence[0] <= 'z') sentence[0] += 'A' - 'a';
    return sentence;
  }
  if (std::isupper(static_cast<unsigned char>(field[0])) != 0) return field + ": " + sentence;
  return "Check " + (field == "sigma" ? "σ" : field == "pi" ? "π" : "the " + field) + ": " + sentence;
}

std::string buttonText(Remedy remedy) {
  switch (remedy) {
    case Remedy::KeepTwoLetters:
      return "Choose an Arnoux-Rauzy word";
    case Remedy::ChooseSlope:
      return "Choose a word by its slope";
    case Remedy::ChooseSequence:
      return "Choose a word by its sequence";
    case Remedy::RemoveRestriction:
      return "Remove the restriction";
    case Remedy::GiveAsWord:
    case Remedy::NameAlphabet:
      break;
  }
  return {};
}

}  // namespace sadic
