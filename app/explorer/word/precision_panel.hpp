#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "widgets/word/measure_chart.hpp"

namespace sadic {

/// How much of the chosen word matters, and how much of any word of its family.
class PrecisionPanel : public QWidget {
  Q_OBJECT

 public:
  explicit PrecisionPanel(Session& session, QWidget* parent = nullptr);

 private:
  void refresh();
  MeasureChart::Group wordGroup() const;
  MeasureChart::Group familyGroup() const;
  MeasureChart::Row prefixRow(const Answer& answer) const;
  void chooseRow(std::size_t row);

  Session& session_;
  MeasureChart* chart_;
  Query<RunFacts> run_;
  Query<std::optional<Least>> prefix_;
  Query<std::vector<MeasureChart::Row>, FamilyQuestion> characteristic_;
  Query<MeasureChart::Group, FamilyQuestion> family_;
};

}  // namespace sadic
