#pragma once

#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

#include <array>

#include "ui/analysis/analysis_text.h"

namespace crclab {

/// A generator's algebra, and its guarantees with their reasons and counter-examples.
class GuaranteeCard : public QScrollArea {
    Q_OBJECT

public:
    GuaranteeCard();

    /// Null while nothing is known yet.
    void present(const Analysis* analysis);

signals:
    void witnessChosen(const crclab::Witness& witness);

private:
    struct Row {
        QLabel* sign;
        QLabel* claim;
        QLabel* why;
        QToolButton* show;
        Witness witness;
    };

    void scaleText();

    QLabel* factors_;
    QLabel* algebra_;
    std::array<Row, 5> rows_{};
};

}  // namespace crclab
