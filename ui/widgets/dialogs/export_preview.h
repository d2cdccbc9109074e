#pragma once

#include <QLabel>
#include <QPlainTextEdit>
#include <QStackedWidget>

#include "ui/render/export/exporter.h"

namespace crclab {

/// What an export will look like: its picture, or the start of its text.
class ExportPreview : public QStackedWidget {
public:
    ExportPreview();

    /// Shows the preview. Returns the export's error, if the preview already reveals one.
    std::optional<FileError> present(ExportRequest request);

    void clear();

private:
    QLabel* picture_;
    QPlainTextEdit* text_;
};

}  // namespace crclab
