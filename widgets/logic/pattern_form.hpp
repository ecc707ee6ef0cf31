#pragma once

#include <QWidget>
#include <array>
#include <optional>

#include "core/base/error.hpp"

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace sadic {

/// A pattern, as a choice of its kind and the fields which that kind needs.
class PatternForm : public QWidget {
  Q_OBJECT

 public:
  explicit PatternForm(QWidget* parent = nullptr);

  std::string text() const;
  /// Leaves the form as it is if the text is no pattern.
  void setText(const std::string& text);
  /// Underlines a place in `text()`, in the field that holds it.
  void underline(const std::optional<Place>& place);

 signals:
  void edited();

 private:
  void showFieldsOfKind();
  void chooseKind();

  QFormLayout* form_;
  QComboBox* kind_;
  std::array<QLineEdit*, 4> fields_{};  ///< u, v, a and b.
};

}  // namespace sadic
