#pragma once

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

#include <array>

#include "core/notation/bit_order.h"
#include "ui/features/analyse/model/analysis_text.h"

namespace crclab {

/// The errors that a generator catches and misses, with reasons and examples, and below them its algebra.
class GuaranteeCard : public QScrollArea {
    Q_OBJECT

public:
    /// `corner` is placed at the top right.
    explicit GuaranteeCard(QWidget* corner);

    /// `analysis` is null until there is a result. With `isCompared`, the title names the generator.
    void present(const Analysis* analysis, bool isCompared, BitOrder order);

signals:
    void witnessChosen(const crclab::Witness& witness);
    void topicChosen(crclab::GuideTopic topic);

private:
    static constexpr std::size_t guaranteeCount = 5;
    static constexpr std::size_t propertyCount = 3;

    struct Row {
        QLabel* sign;
        QLabel* claim;
        QLabel* why;
        QToolButton* show;
        QToolButton* guide;
        Witness witness;
        GuideTopic topic;
    };

    void addRow(QGridLayout* grid, Row& row);
    void scaleText();

    QLabel* title_;
    QLabel* factors_;
    std::array<Row, guaranteeCount + propertyCount> rows_{};
};

}  // namespace crclab
