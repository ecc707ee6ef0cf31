#pragma once

#include "app/explorer/session.hpp"
#include "core/analysis/frequencies/triangle_map.hpp"
#include "core/sentences/frequency_text.hpp"

class QComboBox;
class QLabel;
class QLineEdit;

namespace sadic {

class ErrorLabel;
class FigurePanel;
class TriangleView;

/// The triangle of letter frequencies, with the choice of its algorithm and of a vector.
class TrianglePanel : public QWidget {
  Q_OBJECT

 public:
  explicit TrianglePanel(Session& session, QWidget* parent = nullptr);

 private:
  struct Shading {
    std::shared_ptr<const ConeGraph> graph;
    WordMap map;
  };
  struct Expanded {
    ExpansionSentences sentences;
    std::optional<WordPoint> place;
    std::string sequence;  ///< One that starts as the expansion does, if that goes on.
  };

  QWidget* makeForm();
  void shade(int coarseness);
  void showShading(const std::shared_ptr<const Shading>& shading);
  void chooseAlgorithm(int index);
  void pick(const Range& x, const Range& y);
  void expand();
  void showExpansion();
  void chooseSequence(const std::string& sequence);
  void followWords();
  void showMark();

  Session& session_;
  TriangleView* view_;
  FigurePanel* frame_;
  QComboBox* algorithm_;
  QLineEdit* vector_;
  ErrorLabel* error_;
  QLabel* told_;
  Query<Shading, FamilyQuestion> shading_;
  Query<std::optional<WordPoint>> mark_;
  Query<std::optional<std::string>, FamilyQuestion> picked_;
  Query<Expanded, FamilyQuestion> expanded_;
  bool choosesExpansion_ = false;  ///< Whether the next expansion is to become the chosen sequence.
  bool isEditing_ = false;         ///< Whether this panel is the one that changes the words.
};

}  // namespace sadic
