#pragma once

#include <QCheckBox>
#include <QScrollArea>

#include <map>

#include "ui/render/report/report_formats.h"
#include "ui/shell/solution/solution.h"

namespace crclab {

/// What the user has chosen in the form. It outlives the dialog, so that looking at another page loses
/// nothing.
struct SolutionChoices {
    std::optional<QString> title{};  ///< unset: the scene's name
    QString author{};
    std::map<Section, bool> ticks{};  ///< those that the user has changed
    QString errors{};
    QString problem{};  ///< the inputs that `errors` were typed for
    PaperSize paper = localPaper();
    ReportFormat format = ReportFormat::Pdf;
};

/// The choices for a worked solution: its title, sections, further errors, paper and file format.
class SolutionForm : public QScrollArea {
    Q_OBJECT

public:
    /// Edits `choices`, which must outlive it.
    SolutionForm(SolutionRequest start, SolutionChoices& choices);

    /// Fails if a typed error cannot be used, or no section is left.
    Result<SolutionRequest, QString> request() const;
    ReportFormat format() const { return choices_.format; }

signals:
    void changed();

private:
    QLayout* makeTicks();
    QString errorsHint() const;
    bool isWanted(Section section) const;
    Result<SolutionRequest, QString> withTypedErrors() const;
    void showTicks();

    SolutionRequest start_;
    SolutionChoices& choices_;
    std::map<Section, QCheckBox*> sections_;
};

}  // namespace crclab
