#pragma once

#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QToolButton>

#include "ui/features/inspect/model/recover_text.h"
#include "ui/model/jobs/job.h"
#include "ui/model/language/language.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/panel.h"
#include "ui/widgets/controls/verdict_box.h"

namespace crclab {

/// Frames with an unknown CRC: the pasted frames, what fits them, and how that was found.
class RecoverPane : public QWidget {
    Q_OBJECT

public:
    explicit RecoverPane(Lesson& lesson);

    void refresh();
    /// Takes the frames from a text file. An empty path does nothing.
    void openLog(const QString& path);
    bool isBusy() const { return job_.isRunning() || delay_.isActive(); }

signals:
    void noticeWanted(const QString& sentence);

private:
    /// What an outcome depends on.
    struct Question {
        QString frames;
        std::optional<std::size_t> width;
        BitOrder order = BitOrder::HighFirst;
        const Language* language = nullptr;

        bool operator==(const Question&) const = default;
    };
    struct Outcome {
        Result<Recovered> recovered = Failure{Fault::NoFrames};
        std::vector<FindingText> texts{};
        std::vector<Notes> steps{};  ///< for each of the texts
    };
    using SharedOutcome = std::shared_ptr<const Outcome>;

    QWidget* makeFramesCard();
    QWidget* makeResultColumn();
    void search();
    void showOutcome();
    void showFinding();
    void markOutliers(const std::vector<std::size_t>& outliers);
    void useModel();

    Lesson& lesson_;
    QPlainTextEdit* frames_;
    QLabel* status_;
    QComboBox* width_;
    QToolButton* example_;
    VerdictBox* verdict_;
    QComboBox* findings_;
    QToolButton* use_;
    Panel* steps_;
    Delay delay_{150, [this] { search(); }};
    Job<SharedOutcome> job_;
    QString shownFrames_;
    Question asked_;
    SharedOutcome outcome_ = std::make_shared<const Outcome>();
};

}  // namespace crclab
