#pragma once

#include <QCheckBox>
#include <QLabel>
#include <QListWidget>

#include <optional>

#include "ui/features/inspect/model/mismatch.h"
#include "ui/model/jobs/job.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/figure_view.h"
#include "ui/widgets/controls/verdict_box.h"
#include "ui/widgets/fields/data_field.h"

namespace crclab {

/// "My CRC differs": finds the models and mistakes that turn the message into the value seen.
class MismatchPane : public QWidget {
public:
    explicit MismatchPane(Lesson& lesson);

    void refresh();
    void focusSeen() { seen_->edit()->setFocus(); }
    bool isBusy() const { return delay_.isActive() || job_.isRunning(); }

private:
    /// What the matches depend on.
    struct Question {
        TypedBits data;
        BitOrder order = BitOrder::HighFirst;
        bool isReadable = false;
        QString seen;
        std::optional<Model> expected;

        bool operator==(const Question&) const = default;
    };

    /// Searches after a pause, unless the question is still the same.
    void ask();
    void search();
    void showMatches();
    void showSeen(const Result<std::vector<SeenValue>>& seen);
    QWidget* makeExpectation();
    QWidget* makeDetail();
    /// Shows the chosen match, or else why there is none.
    void showDetail();
    void showValues(const Match* match);
    const Match* chosenMatch() const;
    /// A warning if a match that needs no mistake is not the only reading of the value; otherwise empty.
    QString doubtAbout(const Match& match) const;
    void openMatch();
    void tryExample();

    Lesson& lesson_;
    std::optional<Question> asked_;
    std::vector<Match> matches_;
    DataField* data_;
    InputField* seen_;
    QCheckBox* expect_;
    FigureView* values_;
    QLabel* heading_;
    SentenceLabel* cause_;
    VerdictBox* fix_;
    QToolButton* open_;
    QToolButton* example_;
    QLabel* listTitle_;
    QListWidget* list_;
    QWidget* others_ = nullptr;
    Job<std::vector<Match>> job_;
    Delay delay_{120, [this] { search(); }};
};

}  // namespace crclab
