#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollArea>

#include <map>

#include "ui/render/report/report_formats.h"
#include "ui/shell/solution/solution.h"

namespace crclab {

/// The choices for a worked solution: its title, sections, further errors, paper and file format.
class SolutionForm : public QScrollArea {
    Q_OBJECT

public:
    explicit SolutionForm(SolutionRequest start);

    /// Fails if a typed error cannot be used, or no section is left.
    Result<SolutionRequest, QString> request() const;
    ReportFormat format() const { return static_cast<ReportFormat>(format_->currentIndex()); }

signals:
    void changed();

private:
    Result<SolutionRequest, QString> withTypedErrors() const;
    void enableSections();

    SolutionRequest start_;
    QLineEdit* title_;
    std::map<Section, QCheckBox*> sections_;
    QLineEdit* errors_;
    QComboBox* paper_;
    QComboBox* format_;
};

}  // namespace crclab
