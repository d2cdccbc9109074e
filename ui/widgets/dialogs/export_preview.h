#pragma once

#include <QImage>
#include <QLabel>
#include <QPlainTextEdit>
#include <QStackedWidget>

#include <functional>

#include "ui/render/export/exporter.h"

namespace crclab {

/// What an export will look like: its picture, or the start of its text.
class ExportPreview : public QStackedWidget {
public:
    ExportPreview();

    /// A picture or the start of a text, or else the export's error.
    struct Contents {
        QImage picture{};
        QString text{};
        QString note{};  ///< what describeExport() says
        std::optional<FileError> error{};
    };

    /// A task that makes the contents for the present size. Only a chart's must run on the main thread.
    std::function<Contents()> drawing(ExportRequest request) const;
    void present(const Contents& contents);
    void clear();

private:
    QLabel* picture_;
    QPlainTextEdit* text_;
};

}  // namespace crclab
