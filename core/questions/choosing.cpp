#include "core/questions/choosing.hpp"

#include <algorithm>
#include <utility>

#include "core/base/remedy.hpp"
#include "core/base/text.hpp"
#include "core/questions/chosen_word.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

template <class Read>
auto ifReadable(Read read) -> std::optional<decltype(read())> {
  const NoteCollector unheard(NoteCollector::Reach::Private);
  try {
    return read();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

WordChoice withSet(WordChoice choice, std::string set, std::string sequence) {
  if (readyMadeSetOf(choice) == nullptr) {
    choice.ownSet = choice.set;
    choice.ownSequence = choice.sequence;
    choice.ownRestriction = choice.restriction;
  }
  choice.kind = WordKind::Sequence;
  choice.set = std::move(set);
  choice.sequence = std::move(sequence);
  choice.restriction.clear();
  return choice;
}

std::string piOver(const ReadyMadeWord& word, const Alphabet& alphabet) {
  const MorphicSystem system =
      morphicSystemOf({.sigma = std::string(word.sigma), .pi = std::string(word.pi)}, std::nullopt);
  const auto isKnown = [&](const std::string& name) { return alphabet.find(name).has_value(); };
  const bool renames =
      system.target.size() <= alphabet.size() && !std::ranges::all_of(system.target.names(), isKnown);
  return renames ? substitutionText(system.pi, system.letters, alphabet) : std::string(word.pi);
}

}  // namespace

WordChoice withClassSequence(WordChoice choice, WordClass wordClass, std::string sequence) {
  choice.generated = choice.weaklyPrimitive = false;
  return withSet(std::move(choice), std::string(keywordOf(wordClass)), std::move(sequence));
}

const ReadyMadeSet* readyMadeSetOf(const WordChoice& choice) {
  const std::optional<SubstitutionSet> set = ifReadable([&] { return chosenSet(choice, std::nullopt); });
  if (!set) return nullptr;
  const auto found = std::ranges::find_if(readyMadeSets(), [&](const ReadyMadeSet& ready) {
    return set->wordClass ? wordClassNamed(ready.text) == set->wordClass
                          : trimmed(choice.set) == trimmed(textOver(ready, set->alphabet));
  });
  return found == readyMadeSets().end() ? nullptr : &*found;
}

SetOverview overviewOfSet(const WordChoice& choice, const Alphabet& alphabet) {
  SetOverview overview{readyMadeSetOf(choice), choice.set};
  std::optional<SubstitutionSet> set = ifReadable([&] { return chosenSet(choice, alphabet); });
  if (!set) {
    set = ifReadable([&] { return chosenSet(choice, std::nullopt); });
    if (set) overview.foreignLetters = set->alphabet;
  }
  if (set && set->wordClass) overview.lines = setText(*set);
  return overview;
}

WordChoice withReadyMadeSet(WordChoice choice, const ReadyMadeSet& set, const Alphabet& alphabet) {
  std::string text = textOver(set, alphabet);
  if (text == choice.set) return choice;
  return withSet(std::move(choice), std::move(text), typicalSequence(set, alphabet));
}

WordChoice withOwnSet(WordChoice choice) {
  if (choice.ownSet.empty() || readyMadeSetOf(choice) == nullptr) return choice;
  choice.kind = WordKind::Sequence;
  choice.set = std::exchange(choice.ownSet, {});
  choice.sequence = std::exchange(choice.ownSequence, {});
  choice.restriction = std::exchange(choice.ownRestriction, {});
  return choice;
}

WordChoice withEditedSet(WordChoice choice, std::string set, const Alphabet& alphabet) {
  const auto readsSequence = [&] {
    return ifReadable([&] { return sequenceChoice(choice, alphabet); }).has_value();
  };
  const bool didRead = readsSequence();
  choice.set = std::move(set);
  const std::optional<SubstitutionSet> edited = ifReadable([&] { return chosenSet(choice, alphabet); });
  if (edited && didRead && !readsSequence()) choice.sequence = "(" + edited->names.name(0) + ")";
  return choice;
}

WordChoice withReading(WordChoice choice, bool generated) {
  choice.generated = generated;
  std::string& text = choice.sequence;
  for (std::size_t at = text.find('/'); !generated && at != std::string::npos; at = text.find('/'))
    text.erase(at, text.find_first_of(" \t\n()^,", at) - at);
  return choice;
}

const ReadyMadeWord* readyMadeWordOf(const WordChoice& choice, const Alphabet& alphabet) {
  const auto found = std::ranges::find_if(readyMadeWords(), [&](const ReadyMadeWord& word) {
    return choice.sigma == word.sigma && choice.start.empty() &&
           (choice.pi == word.pi || choice.pi == piOver(word, alphabet));
  });
  return found == readyMadeWords().end() ? nullptr : &*found;
}

WordChoice withReadyMadeWord(WordChoice choice, const ReadyMadeWord& word, const Alphabet& alphabet) {
  if (readyMadeWordOf(choice, alphabet) == nullptr) {
    choice.ownSigma = choice.sigma;
    choice.ownPi = choice.pi;
    choice.ownStart = choice.start;
  }
  choice.kind = WordKind::Morphic;
  choice.sigma = word.sigma;
  choice.pi = piOver(word, alphabet);
  choice.start.clear();
  return choice;
}

std::vector<std::string> lettersMissingFrom(const Alphabet& alphabet, const WordChoice& choice) {
  const std::optional<MorphicSystem> system =
      ifReadable([&] { return morphicSystemOf(choice, std::nullopt); });
  if (!system || !trimmed(choice.pi).empty()) return {};
  std::vector<std::string> names = system->letters.names();
  std::erase_if(names, [&](const std::string& name) { return alphabet.find(name).has_value(); });
  return names;
}

WordChoice withOwnWord(WordChoice choice) {
  if (choice.ownSigma.empty()) return choice;
  choice.kind = WordKind::Morphic;
  choice.sigma = std::exchange(choice.ownSigma, {});
  choice.pi = std::exchange(choice.ownPi, {});
  choice.start = std::exchange(choice.ownStart, {});
  return choice;
}

WordChoice withFixedPoint(WordChoice choice, const FixedPoint& point, const MorphicSystem& system) {
  if (const Lasso* lasso = std::get_if<Lasso>(&point)) {
    choice.kind = WordKind::Periodic;
    choice.word = lassoText({system.pi(lasso->stem), system.pi(lasso->loop)}, system.target);
  } else {
    choice.kind = WordKind::Morphic;
    choice.start = wordText(std::get<Word>(point), system.letters);
  }
  return choice;
}

WordChoice withRemedy(WordChoice choice, Remedy remedy, const Alphabet& alphabet) {
  if (remedy == Remedy::ChooseSlope) choice.kind = WordKind::Slope;
  if (remedy == Remedy::ChooseSequence) choice.kind = WordKind::Sequence;
  if (remedy == Remedy::RemoveRestriction) choice.restriction.clear();
  if (remedy != Remedy::KeepTwoLetters) return choice;
  // Tribonacci's word, for three letters.
  std::string sequence = "(L0";
  for (std::size_t i = 1; i < alphabet.size(); ++i) sequence += " L" + std::to_string(i);
  return withClassSequence(std::move(choice), WordClass::ArnouxRauzy, sequence + ")");
}

}  // namespace sadic
