#pragma once

#include <QWidget>

#include "ui/render/report/report.h"

/// Handing a report to the system: to a printer, or to the clipboard.
namespace crclab {

/// False only in a desktop program whose Qt has no print support.
bool canPrint();

/// Asks for a printer and prints, or has the browser do so. `done` gets a sentence on the outcome, unless the
/// user cancels.
void printReport(const Report& report, QWidget* parent,
                 const std::function<void(const QString&, bool failed)>& done);

/// Copies the report as HTML, and as plain text for programs that take no HTML.
void copyReport(const Report& report, QWidget* parent,
                const std::function<void(const QString&, bool failed)>& done);

}  // namespace crclab
