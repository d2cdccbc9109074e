#pragma once

#include <QFrame>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

#include <array>
#include <optional>

#include "ui/features/send/model/result_text.h"

namespace crclab {

/// The sender's result as text that can be selected and copied, with a button to replay the steps.
class ResultCard : public QFrame {
    Q_OBJECT

public:
    ResultCard();

    /// `readable` is false for a result that no longer matches what is typed.
    void present(ResultText result, bool readable);
    /// Until the last step, question marks stand for what is still to be computed.
    void setFinished(bool finished);

    struct Selection {
        std::size_t line;
        QString text;
    };
    std::optional<Selection> selection() const;

    QSize minimumSizeHint() const override { return {QFrame::minimumSizeHint().width(), 0}; }

signals:
    void copyWanted(std::size_t line);
    void stepsWanted();
    void resultWanted();

private:
    static constexpr std::size_t maxLines = 3;

    struct Row {
        QLabel* name;
        QLabel* value;
        QToolButton* copy;
    };

    bool needsStacking() const;
    double maxValueWidth() const;
    void placeRows(bool stacked);
    void refresh();
    int valueSize() const;

    ResultText result_;
    bool readable_ = true;
    bool finished_ = true;
    bool stacked_ = false;  // each name is above its value, not beside it
    QToolButton* showResult_;
    QToolButton* replay_;
    QGridLayout* grid_;
    std::array<Row, maxLines> rows_{};
};

}  // namespace crclab
